import fc from "fast-check";
import type { Design } from "../../src/config/design.js";
import { deriveDesign } from "../../src/config/design.js";
import { resolveConfig } from "../../src/config/resolve.js";

const percent = fc.integer({ min: 0, max: 100 });

/** Intervals so short that the mode changes every few accesses. */
export const controllers = fc
  .record({
    timing: fc.oneof(
      fc.record({ unit: fc.constant("cycles"), interval: fc.integer({ min: 1, max: 60 }) }),
      fc.record({ unit: fc.constant("accesses"), interval: fc.integer({ min: 1, max: 8 }) }),
    ),
    thresholds: fc.tuple(percent, percent),
    counts: fc.constantFrom("active", "memory"),
  })
  .map(({ timing, thresholds, counts }) => ({
    ...timing,
    growAbove: Math.max(...thresholds),
    shrinkBelow: Math.min(...thresholds),
    counts,
  }));

export const levelSections = fc
  .record({
    count: fc.constantFrom(2, 3, 4),
    kind: fc.constantFrom(
      { directory: "none", steer: false },
      { directory: "nod", steer: false },
      { directory: "vsl", steer: false },
      { directory: "vsl", steer: true },
    ),
    wakeCycles: fc.integer({ min: 1, max: 4 }),
    controller: fc.oneof(fc.constant(false as const), controllers),
  })
  .map(({ kind, ...rest }) => ({ ...rest, ...kind }));

export type LevelSection = typeof levelSections extends fc.Arbitrary<infer Section> ? Section : never;

/** Small valid configurations, as a user would write them. One in three has no levels, unless told otherwise. */
export function configs(
  levels: fc.Arbitrary<LevelSection | undefined> = fc.option(levelSections, { nil: undefined, freq: 3 }),
) {
  return fc
    .record({
      levels,
      ways: fc.constantFrom(1, 2, 2, 3, 4, 4, 16, 32),
      rows: fc.constantFrom(1, 2, 4),
      banks: fc.constantFrom(1, 1, 2),
      lineBytes: fc.constantFrom(1, 4, 16, 64),
      words: fc.constantFrom(1, 2, 4),
      addressBits: fc.constantFrom(20, 32, 33, 48, 64),
      replacement: fc.constantFrom("lru", "fifo", "plru", "random"),
      writePolicy: fc.constantFrom("write-back", "write-back", "write-through"),
      writeAllocate: fc.constantFrom(true, true, false),
      hitCycles: fc.constantFrom(1, 1, 2, 3),
      setBuffer: fc.constantFrom("none", "write-through", "write-back"),
      system: fc.record({ memoryCycles: fc.constantFrom(1, 2, 7, 20) }, { noNullPrototype: true }),
    })
    .map(({ levels, rows, banks, words, replacement, ...rest }) => {
      const { ways, lineBytes } = rest;
      const onlyLru = levels !== undefined || ways === 1 || (replacement === "plru" && ways === 3);
      return {
        ...rest,
        ...(levels ? { levels } : { banks }),
        size: rows * (levels ? 2 ** (levels.count - 1) : banks) * ways * lineBytes,
        wordBytes: Math.max(1, lineBytes / words),
        replacement: onlyLru ? "lru" : replacement,
      };
    });
}

/** Native traces that crowd a few sets, with lines that differ only in the highest address bit. */
export function traces(design: Design, maxRecords = 200) {
  const { sets, ways, lineBytes, wordBytes, addressBits, config } = design;
  const modes = config.levels?.count ?? 0;
  // Homes this far apart share an active set in the highest mode.
  const homeStride = modes > 0 ? design.rows : 1;
  const gaps = fc.oneof({ arbitrary: fc.constant(0), weight: 3 }, fc.nat(3), fc.nat(150));
  const reference = fc
    .record({
      op: fc.constantFrom("r", "w", "i", "w"),
      home: fc.oneof(
        { arbitrary: fc.nat(Math.min(sets / homeStride, 8) - 1).map((n) => n * homeStride), weight: 4 },
        fc.nat(sets - 1),
      ),
      tag: fc.nat(Math.ceil(ways * 0.75)),
      top: fc.boolean(),
      offset: fc.oneof(fc.constant(0), fc.nat(lineBytes - 1)),
      size: fc.oneof(fc.constant(wordBytes), fc.integer({ min: 1, max: wordBytes })),
      gap: gaps,
    })
    .map(({ op, home, tag, top, offset, size, gap }) => {
      const address =
        BigInt((tag * sets + home) * lineBytes + offset) | (BigInt(top) << BigInt(addressBits - 1));
      return `${op} ${address.toString(16)} ${size.toString(16)} gap=${gap}`;
    });
  const records = fc.oneof(
    { arbitrary: reference, weight: 120 },
    { arbitrary: fc.constant("flush"), weight: 1 },
    {
      arbitrary: fc.integer({ min: 1, max: modes || 1 }).map((mode) => `mode ${mode}`),
      weight: modes > 0 ? 10 : 0,
    },
  );
  return fc
    .tuple(reference, fc.array(records, { maxLength: maxRecords - 1, size: "max" }))
    .map(([first, rest]) => [first, ...rest].join("\n"));
}

/** A configuration with a trace that suits it. */
export function cases(configurations = configs(), maxRecords?: number) {
  return configurations.chain((config) =>
    traces(deriveDesign(resolveConfig(config)), maxRecords).map((trace) => ({ config, trace })),
  );
}
