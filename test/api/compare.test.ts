import { expect, test } from "vitest";
import { compare, run } from "../../src/index.js";
import { scratchFile } from "../support/cli.js";
import { has } from "../support/registered.js";

const plain = { name: "plain", size: "2KiB", ways: 2, lineBytes: 16 };
const levels = (count) => ({
  ...plain,
  name: `levels${count}`,
  levels: { count, controller: { interval: 50 } },
});

/** Long enough to take several batches. */
const traceWith = (stride) =>
  scratchFile(
    "t.trace",
    Array.from(
      { length: 10_000 },
      (_, n) => `${n % 3 ? "r" : "w"} ${((n * stride) % 3000).toString(16)} 2\n`,
    ).join(""),
  );

test.runIf(has("variable-level"))(
  "the baseline is banked like each rival, once for each number of banks",
  async () => {
    const trace = traceWith(7);
    const rivals = [levels(3), levels(2), { ...levels(3), name: "again" }];
    const { designs, notes } = await compare([plain, ...rivals], [trace]);
    expect(designs.map(({ name, banks, baseline }) => [name, banks, baseline])).toEqual([
      ["plain", 4, 0],
      ["levels3", 4, 0],
      ["again", 4, 0],
      ["plain", 2, 3],
      ["levels2", 2, 3],
    ]);
    expect(notes).toEqual([
      "plain is split into 4 banks a way, like levels3 and again.",
      "plain is split into 2 banks a way, like levels2.",
    ]);
    expect(designs[3].runs[0].result).toEqual(await run({ ...plain, banks: 2 }, trace));
    expect(designs[4].runs[0].result).toEqual(await run(levels(2), trace));
  },
);

test.runIf(has("variable-level")).each([
  ["its own banks", { ...plain, banks: 1 }, 1],
  ["levels", levels(2), 2],
  ["too few sets", { ...plain, size: 64 }, 1],
])("a baseline with %s is left alone, and that is said", async (_, baseline, banks) => {
  const { designs, notes } = await compare([baseline, levels(3)], [traceWith(7)], { limit: 10 });
  expect(designs[0].banks).toBe(banks);
  expect(notes).toEqual([expect.stringContaining("Banks differ: levels3 has 4")]);
});

test.runIf(has("variable-level"))("ratios go by time, not cycles, and their mean is geometric", async () => {
  const warnings = [];
  const slow = { ...levels(2), system: { clockMHz: 500 } };
  const { designs } = await compare([plain, slow], [traceWith(7), traceWith(48)], {
    onWarning: (message) => warnings.push(message),
  });
  const [base, { result, ratios }] = designs.map(({ runs }) => runs[1]);
  expect(ratios.time).toBeCloseTo((2 * result.cycles) / base.result.cycles, 12);
  expect(ratios.energy).toBeCloseTo(result.energy.totalPj / base.result.energy.totalPj, 12);
  expect(ratios.energyDelay).toBeCloseTo(ratios.energy * ratios.time, 12);
  expect(designs[1].geometricMean.energy).toBeCloseTo(
    Math.sqrt(designs[1].runs[0].ratios.energy * ratios.energy),
    12,
  );
  expect(warnings).toEqual([expect.stringContaining("differ in system.clockMHz (500 and 1000)")]);
});

test("designs that reach the limit at different records each get their own accesses", async () => {
  const trace = traceWith(7);
  const narrow = { ...plain, lineBytes: 1 };
  const { designs } = await compare([plain, narrow], [trace], { limit: 6000 });
  expect(designs.map(({ runs }) => runs[0].result)).toEqual([
    await run(plain, trace, { limit: 6000 }),
    await run(narrow, trace, { limit: 6000 }),
  ]);
});

test("one design's error ends the comparison", async () => {
  const tiny = { ...plain, addressBits: 11 };
  await expect(compare([plain, tiny], [traceWith(7)])).rejects.toThrow(/line \d+/);
});

test("another requester is warned of by its key alone", async () => {
  const warnings = [];
  const options = { limit: 10, onWarning: (text) => warnings.push(text) };
  await compare(["l2-plain", "l2-plain-overlap"], ["gcc"], options);
  expect(warnings).toEqual([expect.stringContaining("differ in system.requester, so")]);
});
