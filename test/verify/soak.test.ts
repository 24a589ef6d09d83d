import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { soakConfigs } from "../../verify/soak/configurations.js";
import { merge, readCoverage } from "../../verify/soak/coverage.js";
import { has } from "../support/registered.js";
import { missingChoices } from "./choices.js";

const soak = (...args) =>
  execa(process.execPath, [packagePath("dist", "verify", "soak", "main.js"), ...args], { reject: false });

test("a slice of the soak finds no difference", async () => {
  const { stdout, stderr, exitCode } = await soak(
    "--only",
    "0",
    "3",
    "6",
    "--accesses",
    "4000",
    "--jobs",
    "1",
  );
  expect(exitCode, stderr).toBe(0);
  expect(stdout).toMatch(
    /Configurations \| 3 .*Resets in a miss \| [1-9].*Differences \| 0 .*covered \| \d{3} of/s,
  );
});

test("a scale that is no number is refused", async () => {
  expect((await soak("--scale", "much")).stderr).toMatch(/--scale.* must be above 0/);
});

describe("a full soak", () => {
  const configs = soakConfigs(1, 200).map((config) => resolveConfig(config));

  test("gives every key two values or more, and every choice of each", () => {
    expect(missingChoices(configs)).toEqual([]);
  });

  test("pairs each retention and resizer with every lookup, buffer and bus that it accepts", () => {
    const partnersOf = ({ lookup, setBuffer, lineBuffer, cpuPort, memoryPort, controlPort }) => [
      `lookup ${lookup.kind}`,
      `placement ${lookup.placement}`,
      `source ${lookup.source}`,
      `set buffer ${setBuffer}`,
      `line buffer ${lineBuffer}`,
      `processor on ${cpuPort}`,
      `memory on ${memoryPort}`,
      `control port ${controlPort}`,
    ];
    const kindOf = ({ retention, resize }) => (retention || resize)?.kind;
    const unpaired = ["drowsy", "decay", "banks", "sets", "miss-tags"]
      .filter((kind) => has({ kind }))
      .flatMap((kind) => {
        const met = new Set(configs.filter((config) => kindOf(config) === kind).flatMap(partnersOf));
        return [...new Set(configs.flatMap(partnersOf))]
          .filter((partner) => !met.has(partner))
          .map((partner) => `${kind}, ${partner}`);
      });
    expect(unpaired.sort()).toEqual(
      ["miss-tags, lookup limited", "miss-tags, placement priority", "miss-tags, placement promote"].filter(
        (pair) => has([pair, pair.includes("placement") && "sequential"]),
      ),
    );
  });
});

describe("coverage", () => {
  const source = (width) =>
    `module l1_part;\nalways @(posedge clk) begin\n  if (a) b <= ${width}'d0;\n  if (c) $display("SRAM error");\nend`;
  const point = (line, kind, lines, count) =>
    `C '\x01f\x02part.v\x01l\x02${line}\x01n\x021\x01o\x02${kind}\x01S\x02${lines}' ${count}\n`;
  const run = (width, taken) =>
    readCoverage(
      point(2, "block", "2-3", 9) + point(3, "if", "3", taken) + point(4, "if", "4", 0),
      new Map([["part.v", source(width)]]),
      "l1",
    );

  test("holds a line to its branch, and leaves out the SRAM's reports", () => {
    expect([...run(4, 0)]).toEqual([
      ["part: always @(posedge clk) begin", true],
      ["part: if (a) b <= N;", false],
    ]);
  });

  test("of one line in two caches is merged", () => {
    const coverage = run(4, 0);
    for (const more of [run(8, 1), run(2, 0)]) merge(coverage, more);
    expect([...coverage.values()]).toEqual([true, true]);
  });
});
