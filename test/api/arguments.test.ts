import { expect, test } from "vitest";
import * as library from "../../src/index.js";

const { compare, generate, profile, recordTrace, run, sweep, InputError } = library;

const operands = {
  compare: [["l1-plain", "l2-plain"], ["gcc-l1"]],
  convertTrace: ["gcc", "absent/a.cst"],
  cosim: ["l1-plain", "gcc-l1"],
  generate: ["l1-plain"],
  power: ["l1-plain", "gcc-l1"],
  profile: ["l1-plain", "gcc-l1"],
  recordTrace: [["true"], "absent/a.cst"],
  reprice: ["run.json"],
  run: ["l1-plain", "gcc-l1"],
  sweep: ["sweep.yaml"],
  traceInfo: ["gcc"],
  verify: ["l1-plain"],
};

test.each(Object.entries(library).filter(([name]) => !/Error$|^define/.test(name)))(
  "%s refuses an unknown option",
  async (name, call) => {
    const refusal = await call(...operands[name], { zzzzzz: 1 }).catch((error) => error);
    expect(refusal).toBeInstanceOf(InputError);
    expect(refusal.message).toContain(`${name} has no option "zzzzzz". Its options are `);
  },
);

const runWith = (options) => () => run("l1-plain", "gcc-l1", options);

test.each([
  [runWith({ limt: 10 }), 'run has no option "limt". Did you mean limit?'],
  [runWith({ "flush-at-end": true }), "Did you mean flushAtEnd?"],
  [runWith({ constructor: 1 }), 'run has no option "constructor"'],
  [runWith({ limit: "10" }), 'run: the option limit must be a number, not "10".'],
  [runWith({ limit: null }), "must be a number, not null."],
  [runWith({ flushAtEnd: "false" }), 'flushAtEnd must be true or false, not "false".'],
  [runWith({ set: "ways=2" }), 'set must be a list, each item a string, not "ways=2".'],
  [runWith({ set: { ways: 2 } }), "set must be a list, each item a string, not an object."],
  [runWith({ set: [2] }), "set must be a list, each item a string."],
  [runWith({ onWarning: true }), "onWarning must be a function"],
  [runWith(10), "run: options must be an object, not 10."],
  [() => run("l1-plain"), "run: trace is missing. It must be a string, an iterable of records or a program"],
  [() => run("l1-plain", { limit: 10 }), 'run: trace has no option "limit"'],
  [() => generate(), "generate: config is missing."],
  [() => compare(["l1-plain", "l2-plain"], "gcc-l1"), "compare: traces must be a list"],
  [() => profile("l1-plain", "gcc-l1"), "profile: the option out is missing."],
  [() => recordTrace("ls -l", "a.cst"), "recordTrace: command must be a list"],
  [() => sweep("a.yaml", { signal: new AbortController() }), "signal must be an AbortSignal"],
])("a slip in a call is named (%#)", async (call, message) => {
  await expect(call()).rejects.toThrow(message);
});

test("an option that is undefined is not given", async () => {
  const { counts } = await run("l1-plain", "gcc-l1", { limit: 10, warmup: undefined, out: undefined });
  expect(counts.accesses).toBe(10);
});
