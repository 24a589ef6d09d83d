import fc from "fast-check";
import type { Design } from "../../src/config/design.js";
import { deriveDesign } from "../../src/config/design.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { InputError } from "../../src/errors.js";
import { Op } from "../../src/trace/batch.js";
import { LOOKUP_MODE_NAMES } from "../../src/trace/lookup-modes.js";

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

const upTo = (max: number, min = 1) => fc.integer({ min, max });
/** A section of one kind. */
const kind = (name: string, keys: Record<string, fc.Arbitrary<unknown>> = {}) =>
  fc.record({ kind: fc.constant(name), ...keys }, { noNullPrototype: true });

const predicted = (source: string, keys = {}) =>
  kind("predicted", {
    source: fc.constant(source),
    probe: fc.constantFrom("way", "fallback-phased", "all-tags"),
    ...keys,
  });

const lookupSections = fc.oneof(
  kind("phased"),
  { arbitrary: kind("sequential", { placement: fc.constantFrom("none", "priority", "promote") }), weight: 3 },
  predicted("mru"),
  predicted("pc", { entries: fc.constantFrom(2, 8) }),
  predicted("counter", { interval: upTo(9) }),
  predicted("hint"),
  kind("partial-tag", { bits: upTo(4) }),
  { arbitrary: kind("limited", { interval: upTo(20), victims: fc.constantFrom(0, 1, 3) }), weight: 2 },
  kind("switched", { bits: upTo(4) }),
);

const wakeCycles = fc.constantFrom(1, 1, 2, 9);

/** Windows so short that they end in the middle of fills, write-backs and flushes. */
export const drowsySections = kind("drowsy", {
  policy: fc.constantFrom("simple", "noaccess"),
  window: fc.oneof(upTo(9, 4), upTo(200, 4)),
  tags: fc.constantFrom("awake", "drowsy"),
  wakeAhead: fc.constantFrom("none", "none", "next-line"),
  wakeCycles,
});

export const decaySections = kind("decay", { window: upTo(60, 4).map((n) => 4 * n), wakeCycles });

export const bankSections = fc.constantFrom(2, 4, 8).chain((banks) =>
  upTo(banks - 2, 0).chain((successors) => {
    const keys = { banks: fc.constant(banks), successors: fc.constant(successors), wakeCycles };
    const row = fc.array(fc.nat(banks - 1), { minLength: successors, maxLength: successors });
    const table = fc.array(row, { minLength: banks, maxLength: banks });
    return fc.oneof(kind("banks", keys), kind("banks", { ...keys, source: fc.constant("profile"), table }));
  }),
);

const resizeSections = fc.oneof(
  kind("sets", {
    interval: upTo(8, 2),
    missBound: upTo(3),
    minSize: fc.constantFrom(1, 32),
    factor: fc.constantFrom(2, 2, 4, 8),
    wakeCycles,
  }),
  kind("miss-tags", { interval: upTo(24), growAbove: upTo(1, 0), shrinkBelow: upTo(2), wakeCycles }),
);

const leakageKeys = fc.oneof(
  fc.constant({}),
  { arbitrary: fc.record({ retention: drowsySections }), weight: 2 },
  fc.record({ retention: decaySections }),
  fc.record({ retention: bankSections }),
  { arbitrary: fc.record({ resize: resizeSections }), weight: 2 },
);

function isValid(config: object) {
  try {
    resolveConfig(config);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * Small caches with any of the techniques and buses. Each is added in turn, and left out if it does not
 * go with those before it. The keys of `wanted` come first and are never left out.
 */
export function anyConfigs(wanted: fc.Arbitrary<object> = leakageKeys) {
  const bare = configs(fc.constant(undefined)).map(({ banks, setBuffer, replacement, size, ...rest }) => ({
    base: { ...rest, size: 4 * size },
    usual: [{ replacement }, { banks }, { setBuffer }],
  }));
  const levels = fc
    .tuple(levelSections, fc.constantFrom("set", "bank"))
    .map(([keys, wake]) => ({ ...keys, wake }));
  const additions = fc.tuple(
    fc.oneof(
      { arbitrary: fc.record({ lookup: lookupSections }), weight: 4 },
      fc.record({ levels }),
      fc.constant({}),
    ),
    fc.record({ lineBuffer: fc.constantFrom(false, false, true) }),
    fc.record({ memoryPort: fc.constantFrom("native", "axi4") }),
    fc.record({ busBytes: fc.constantFrom(1, 4, 16) }),
    fc.record({ cpuPort: fc.constantFrom("native", "axi4-lite") }),
    fc.record({ controlPort: fc.boolean() }),
  );
  return fc
    .tuple(bare, wanted, additions)
    .map(([{ base, usual }, first, rest]) => {
      const config = { ...base, ...first };
      for (const keys of [...rest, ...usual])
        if (isValid({ ...config, ...keys })) Object.assign(config, keys);
      return config;
    })
    .filter(isValid);
}

const gaps = fc.oneof({ arbitrary: fc.constant(0), weight: 3 }, fc.nat(3), fc.nat(150));

/** References that crowd a few sets, with lines that differ only in the highest address bit. */
function references({ sets, ways, rows, lineBytes, wordBytes, addressBits, config }: Design) {
  // Homes this far apart share an active set in the highest mode.
  const homeStride = config.levels ? rows : 1;
  return fc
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
    .map(({ home, tag, top, offset, ...rest }) => ({
      ...rest,
      address: BigInt((tag * sets + home) * lineBytes + offset) | (BigInt(top) << BigInt(addressBits - 1)),
    }));
}

/** One record of a `Batch`. */
export interface TraceRecord {
  op: Op;
  gap: number;
  address?: bigint;
  size?: number;
  pc?: number;
  way?: number;
}

/** Records of every kind that suits the design. Half of the references come again soon, and so are likely to hit. */
export function recordLists(design: Design, maxRecords = 120): fc.Arbitrary<TraceRecord[]> {
  const { levels, lookup } = design.config;
  const ops = { r: Op.Read, w: Op.Write, i: Op.Fetch };
  const reference = fc
    .tuple(references(design), upTo(9), fc.nat(design.ways - 1))
    .map(([{ op, size, ...rest }, pc, way]) => {
      const inWord = design.wordBytes - Number(rest.address % BigInt(design.wordBytes));
      return { ...rest, op: ops[op], size: Math.min(size, inWord), pc, way };
    });
  const command = (op: Op, size = fc.constant(0)) => fc.record({ op: fc.constant(op), size, gap: gaps });
  const forOneLine = fc
    .tuple(reference, fc.constantFrom(Op.CopyBack, Op.Invalidate))
    .map(([{ address, gap }, op]) => ({ op, address, size: 1, gap }));
  const switches = fc.oneof(command(Op.Push, fc.constantFrom(0, 1, 2, 4, 5, 6)), command(Op.Pop));
  const record = fc.oneof(
    { arbitrary: reference, weight: 120 },
    { arbitrary: forOneLine, weight: 4 },
    fc.oneof(command(Op.Flush), command(Op.CopyBack), command(Op.Invalidate)),
    { arbitrary: command(Op.Mode, upTo(levels?.count ?? 1)), weight: levels ? 10 : 0 },
    { arbitrary: switches, weight: lookup.kind === "switched" ? 16 : 0 },
  );
  const echo = fc.option(fc.record({ back: upTo(3), op: fc.constantFrom(Op.Read, Op.Write) }), { freq: 2 });
  return fc
    .tuple(reference, fc.array(fc.tuple(record, echo), { maxLength: maxRecords - 1, size: "max" }))
    .map(([first, rest]) => {
      const records: TraceRecord[] = [first];
      for (const [fresh, again] of rest) {
        const earlier = again && records.at(-again.back);
        records.push(
          earlier && earlier.op <= Op.Fetch ? { ...earlier, op: again.op, gap: fresh.gap } : fresh,
        );
      }
      return records;
    });
}

/** A configuration with records that suit it. */
export function runs(configurations = anyConfigs(), maxRecords?: number) {
  return configurations.chain((config) =>
    recordLists(deriveDesign(resolveConfig(config)), maxRecords).map((records) => ({ config, records })),
  );
}

/** Records in the native format. */
export function textOf(records: TraceRecord[]) {
  const words = {
    [Op.Read]: "r",
    [Op.Write]: "w",
    [Op.Fetch]: "i",
    [Op.CopyBack]: "c",
    [Op.Invalidate]: "v",
  };
  const lineOf = ({ op, address = 0n, size = 0, pc, way }: TraceRecord) => {
    if (op === Op.Flush) return "flush";
    if (op === Op.Mode) return `mode ${size}`;
    if (op === Op.Push) return `push ${LOOKUP_MODE_NAMES.get(size)}`;
    if (op === Op.Pop) return "pop";
    const advice = `${pc ? ` pc=${pc.toString(16)}` : ""}${way === undefined ? "" : ` way=${way}`}`;
    return `${words[op]} ${address.toString(16)} ${size.toString(16)}${advice}`;
  };
  return records.map((record) => `${lineOf(record)} gap=${record.gap}`).join("\n");
}

/** Native traces of references, flushes and modes. */
export function traces(design: Design, maxRecords = 200) {
  const modes = design.config.levels?.count ?? 0;
  const reference = references(design).map(
    ({ op, address, size, gap }) => `${op} ${address.toString(16)} ${size.toString(16)} gap=${gap}`,
  );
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
