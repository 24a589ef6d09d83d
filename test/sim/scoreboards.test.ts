import { afterEach, expect, test, vi } from "vitest";
import { Predictor } from "../../golden/predictor.js";
import { writeBench } from "../../sim/bench.js";
import { Checker } from "../../sim/checker.js";
import { Log } from "../../sim/log.js";
import { Script } from "../../sim/script.js";
import { accessesOf } from "../support/traces.js";
import { designOf, tiny } from "./support.js";

afterEach(() => vi.restoreAllMocks());

const design = designOf({ ...tiny, memoryPort: "axi4", missesInFlight: 2, earlyRestart: true, idBits: 1 });

/** A write whose refill fails, a hit that passes it, and a read of its word that is accepted before it fails. */
const trace = "w 0 4\nr 10 4\nr 0 4";

/** What a stand-in for the model says, as each step is fed and then as it drains. `word` is the passing read's. */
function transactions(steps, word) {
  const accept = (cycle) => ({ kind: "accept", cycle });
  const retire = (cycle, outcome) => ({ kind: "retire", cycle, outcome });
  const respond = (cycle, step, failed, data) => ({
    kind: "response",
    cycle,
    step: steps[step],
    failed,
    data,
  });
  return [
    [accept(0)],
    [{ kind: "read", cycle: 2, address: 0n, strobes: 0n, data: 0n }, retire(3, "miss"), accept(3)],
    [retire(4, "primary"), respond(4, 1, false, [word]), accept(4)],
    [retire(5, "primary"), respond(7, 0, true, []), respond(8, 2, false, [0])],
  ];
}

const log = [
  "@p 0 80 0 0 0",
  "@transfer 2 00 0 0 0",
  "@p 3 91 0 0 0",
  "@p 4 e8 1 0 0",
  "@p 5 28 0 0 0",
  "@p 7 40 0 2 0",
  "@p 8 40 0 0 0",
];

/** Memory starts at 0, and the write stores what is not 0. */
async function differenceIn(lines, word = 0) {
  const steps = [];
  vi.spyOn(Predictor.prototype, "feed").mockImplementation((step) => {
    if (step.write) step.data = [7];
    steps.push(step);
    return transactions(steps, word)[steps.length - 1];
  });
  vi.spyOn(Predictor.prototype, "drain").mockImplementation(() => transactions(steps, word)[3]);
  vi.spyOn(Predictor.prototype, "mark").mockImplementation(() => undefined);
  const checker = new Checker(writeBench(design, false));
  const options = { stall: 0, seed: 1, data: "zeros", faults: 1e-9 };
  const script = new Script(design, options, (...expected) => checker.expect(...expected));
  for await (const batch of accessesOf(trace, design)) {
    for (let index = 0; index < batch.count; index++) script.play(batch, index);
  }
  script.mark();
  const output = new Log();
  output.add(Buffer.from(`${lines.join("\n")}\n`));
  while (output.nextLine()) checker.read(output);
  return checker.difference;
}

test("responses may pass one another, and a failed write is taken back from under a later read", async () => {
  expect(await differenceIn(log)).toBeUndefined();
});

test.each([
  ["a wrong ID", log.with(3, "@p 4 e8 0 0 0"), { what: "response's ID", line: 2 }],
  ["a lost error", log.with(5, "@p 7 40 0 0 0"), { what: "response's status", line: 1 }],
  ["a late event", log.with(4, "@p 6 28 0 0 0"), { what: "event pins' cycle", line: 3 }],
  ["a missing event", log.toSpliced(4, 1), { what: "event pins' cycle", got: "none", line: 3 }],
  ["a missing read", log.toSpliced(1, 1), { what: "memory transfer", expected: "read of 0x0", line: 1 }],
  [
    "a stray write",
    log.toSpliced(5, 0, "@transfer 6 11 10 f 0"),
    { expected: "none", got: "writeback of 0x10" },
  ],
])("under overlap, %s is blamed on its own record", async (_, lines, difference) => {
  expect(await differenceIn(lines)).toMatchObject(difference);
});

test("under overlap, a model and Verilog that are wrong together are caught", async () => {
  expect(await differenceIn(log.with(3, "@p 4 e8 1 0 7"), 7)).toMatchObject({
    what: "read data against a flat memory",
    line: 2,
  });
});
