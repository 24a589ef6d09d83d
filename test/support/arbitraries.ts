import fc from "fast-check";
import { Dice } from "../../sim/dice.js";
import type { Design } from "../../src/config/design.js";
import { deriveDesign } from "../../src/config/design.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { randomConfig, variantsOf } from "../../src/samples/random.js";
import { Op } from "../../src/trace/batch.js";
import { LOOKUP_MODE_NAMES } from "../../src/trace/lookup-modes.js";

const upTo = (max: number, min = 1) => fc.integer({ min, max });
const dice = fc.noBias(fc.nat()).map((seed) => new Dice(seed));
const variants = variantsOf();
const variantsNamed = (names: string[]) => variants.filter(({ owner }) => names.includes(owner));

/** Keys that turn on one of these techniques, as its samples draw them. They are none if none is registered. */
export function keysOf(...techniques: string[]) {
  return dice.map((dice) => dice.pick(variantsNamed(techniques))?.draw(dice, {}) ?? {});
}

/** Small caches that have the wanted keys, and any techniques that go with them, or only those named. None overlaps its work unasked. */
export function anyConfigs(wanted: fc.Arbitrary<object> = fc.constant({}), among?: string[]) {
  return fc
    .tuple(dice, wanted)
    .map(([dice, keys]) =>
      randomConfig(dice, {
        wanted: [{ owner: "test", family: "test", draw: () => keys }],
        among: among
          ? variantsNamed(["core", ...among])
          : variants.filter(({ owner }) => owner !== "overlap"),
      }),
    )
    .filter((config) => config !== undefined);
}

/** Caches with no techniques but these levels, the set buffer and replacement. */
export function configs(levels = fc.option(keysOf("variable-level"), { nil: {}, freq: 3 })) {
  return anyConfigs(levels, ["set-buffer", "fifo", "plru", "random"]);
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
