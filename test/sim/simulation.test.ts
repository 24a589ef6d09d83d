import { expect, test } from "vitest";
import { writeBench } from "../../sim/bench.js";
import { Checker } from "../../sim/checker.js";
import { Simulation } from "../../sim/simulation.js";
import { ToolError } from "../../src/common/errors.js";
import { designOf } from "./support.js";

/** Sends more than a pipe holds to a program that stands in for a simulator. */
async function reportOn(command, more = {}) {
  const design = designOf({ size: 64, ways: 1, lineBytes: 16 });
  const checker = new Checker(writeBench(design));
  const simulation = new Simulation(checker, {
    command,
    cwd: undefined,
    windDown: false,
    silenceSeconds: 60,
    ...more,
  });
  await simulation.send(Buffer.alloc(8 << 20));
  await simulation.finish();
  expect(simulation.running).toBe(false);
  return checker.difference;
}

test("a simulator that goes silent is stopped, and only edited Verilog is blamed", async () => {
  const launch = { silenceSeconds: 0.2 };
  await expect(reportOn(["sleep", "600"], launch)).rejects.toThrow(/silent for 0.2 s/);
  expect((await reportOn(["sleep", "600"], { ...launch, edited: "" })).got).toMatch(/^silent for 0.2 s/);
});

test.each([
  [["sh", "-c", "echo out of memory >&2; kill -9 $$"], /killed by SIGKILL: out of memory$/],
  [["sh", "-c", "ulimit -c 0; kill -SEGV $$"], /killed by SIGSEGV$/],
  [["false"], /ended with status 1$/],
  [["true"], /ended with status 0$/],
  [["./no-such-simulator"], /could not be run/],
])("a simulator that ends as %j does is a failed tool, and no difference", async (command, message) => {
  const error = await reportOn(command, { edited: "$stop" }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ToolError);
  expect(error.message).toMatch(message);
});
