import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { cosim, recordTrace } from "../../src/index.js";
import { heldReads, matches } from "../../test/sim/support.js";
import { scratchFolder } from "../../test/support/cli.js";

test("every load of a whole program, with system calls, mappings and threads, returns what it really loaded", async () => {
  const [program, trace] = ["busy", "busy.trace"].map((name) => join(scratchFolder(), name));
  await execa("cc", [
    "-O1",
    "-pthread",
    packagePath("test", "recorder", "programs", "busy.c"),
    "-o",
    program,
  ]);
  await recordTrace([program], trace, { with: ["values"] });
  const text = readFileSync(trace, "latin1");
  expect(text).toMatch(/^r .* core=1/m);

  const levels = { count: 3, directory: "vsl", controller: { unit: "accesses", interval: 500 } };
  const config = {
    size: 2048,
    ways: 2,
    lineBytes: 16,
    wordBytes: 8,
    addressBits: 48,
    levels,
    system: { memoryCycles: 3 },
  };
  const { simulators, counts } = await cosim(config, trace, { stall: 0.1 });
  expect(simulators).toEqual(matches(["verilator"]));
  for (const count of ["sleepHits", "demotions", "modeChanges", "writebacks"])
    expect(counts[count]).toBeGreaterThan(0);
  expect((await heldReads(trace, config)).reads).toBeGreaterThanOrEqual(text.match(/^r /gm).length);
});
