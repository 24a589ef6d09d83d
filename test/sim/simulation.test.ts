import { expect, test } from "vitest";
import { writeBench } from "../../sim/bench.js";
import { Checker } from "../../sim/checker.js";
import { SparseMemory } from "../../sim/memory.js";
import { Script } from "../../sim/script.js";
import { Simulation } from "../../sim/simulation.js";
import { makeValues } from "../../sim/values.js";
import { ToolError } from "../../src/errors.js";
import { designOf } from "./support.js";

/** Sends more than a pipe holds to a program that stands in for a simulator. */
async function reportOn(command, silenceSeconds = 60) {
  const design = designOf({ size: 64, ways: 1, lineBytes: 16 });
  const values = makeValues("random", design, 1);
  const script = new Script(design, values, { stall: 0, seed: 1 });
  const checker = new Checker(writeBench(design), new SparseMemory(values, 16), script.flatMemory);
  const simulation = new Simulation(checker, { command, cwd: undefined, windDown: false, silenceSeconds });
  checker.expect(script.lastCue());
  await simulation.send(Buffer.alloc(8 << 20));
  await simulation.finish();
  expect(simulation.running).toBe(false);
  return checker.difference;
}

test("a simulator that goes silent is stopped and reported", async () => {
  expect((await reportOn(["sleep", "600"], 0.2)).got).toMatch(/^silent for 0.2 s/);
});

test("a simulator that dies is reported with its last words", async () => {
  expect((await reportOn(["sh", "-c", "echo out of memory >&2; kill -9 $$"])).got).toBe(
    "killed by SIGKILL: out of memory",
  );
});

test("a simulator that ends early with status 0 is no match", async () => {
  expect((await reportOn(["true"])).got).toBe("ended with status 0");
});

test("a simulator that cannot start is a failed tool", async () => {
  await expect(reportOn(["./no-such-simulator"])).rejects.toThrow(ToolError);
});
