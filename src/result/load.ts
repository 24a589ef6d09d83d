import * as z from "zod";
import { InputError } from "../common/errors.js";
import { quoteValue, someOf } from "../common/wording.js";
import { excessOf } from "../config/bounds.js";
import { configKeys } from "../config/explain.js";
import { readJson } from "../config/readers/json.js";
import { isSection, resolveWithoutPlugins } from "../config/resolve.js";
import { withEveryCount } from "./counts.js";
import type { Result } from "./result.js";

const format = "cachesmith-result/1";

const text = z.string({ error: "text" });
const truth = z.boolean({ error: "true or false" });
const amount = z.number({ error: "a number from 0" }).min(0, { error: "a number from 0" });
// Row-cycles can pass 2^53, where z.int() stops.
const whole = (least: number): z.ZodNumber => {
  const error = `a whole number from ${least}`;
  return z.number({ error }).min(least, { error }).refine(Number.isInteger, { error });
};
const count = whole(0);
const list = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item, { error: "a list" });
/** A field that a later version has added is kept. */
const part = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> =>
  z.looseObject(shape, { error: "a section" });

const shape = { rows: whole(1), bits: whole(1) };
const energy = { dynamicPj: amount, leakagePj: amount, totalPj: amount };

const array = part({
  name: text,
  kind: z.enum(["sram", "flops"], { error: "sram or flops" }),
  ...shape,
  reads: count,
  writes: count,
  bitsWritten: count,
  flips: count.optional(),
  wakes: count,
  awakeRowCycles: count,
  sleepRowCycles: count,
  offRowCycles: count,
  ...energy,
});

/** Every cache has these, so a result that lacks one is damaged and not merely old. */
const basicCounts = ["accesses", "reads", "writes", "misses", "readMisses", "writeMisses", "writebacks"];

const figures = z.object({
  labels: part({ cache: text, counts: z.record(text, text, { error: "a section" }) }).optional(),
  trace: part({
    name: text,
    format: text,
    only: z.enum(["data", "fetch"], { error: "data or fetch" }).optional(),
    cyclesDropped: truth.optional(),
    decimal: truth.optional(),
    packPages: truth.optional(),
    limit: count.optional(),
    warmup: count,
    flushAtEnd: truth,
  }),
  cycles: count,
  counts: part(Object.fromEntries(basicCounts.map((name) => [name, count])))
    .catchall(count)
    .transform(withEveryCount),
  arrays: list(array).min(1, { error: "a list with at least one array" }),
  energy: part(energy),
  pricing: part({
    flops: z.enum(["bits-written", "flips"], { error: "bits-written or flips" }),
    outsideTable: list(part(shape)),
    leftOut: list(text),
  }),
  simulators: list(part({ match: truth })).optional(),
});

function formatProblem(found: unknown): string {
  if (typeof found === "string" && found.startsWith("cachesmith-result/"))
    return `is ${quoteValue(found)}, and this version reads ${format}. Use the cachesmith that wrote it.`;
  const is = found === undefined ? "is missing" : `is ${quoteValue(found)}`;
  return `${is}, so this is not a saved result. Save one with: cachesmith run CONFIG TRACE --json`;
}

/** The keys of a configuration that this version has. The others are added to `unknown`. */
function knownKeys(value: unknown, unknown: string[], prefix = "", known = configKeys()): unknown {
  if (!isSection(value)) return value;
  const entries = Object.entries(value).flatMap(([name, inner]) => {
    if (known.includes(prefix + name)) return [[name, knownKeys(inner, unknown, `${prefix}${name}.`, known)]];
    unknown.push(prefix + name);
    return [];
  });
  return Object.fromEntries(entries);
}

/** Reads what `run`, `cosim` or `power` printed with --json. Whatever is not part of a result is left behind. */
export function loadResult(path: string, onWarning?: (message: string) => void): Result {
  const { value, lines } = readJson(path, "a result");
  const locate = (key: string): string => {
    if (lines?.has(key)) return `${path}:${lines.get(key)}`;
    return key.includes(".") ? locate(key.replace(/\.[^.]*$/, "")) : path;
  };
  const problem = (key: string, reason: string): InputError =>
    new InputError(`${locate(key)}: ${key}: ${reason}`);

  const saved = isSection(value) ? value : {};
  if (saved.format !== format) throw problem("format", formatProblem(saved.format));
  const excess = excessOf(saved);
  if (excess) throw problem(excess.key, excess.reason);
  if (saved.config === undefined) throw problem("config", "is missing. It must be a section.");
  const unknown: string[] = [];
  const config = resolveWithoutPlugins(
    isSection(saved.config) && saved.config.plugins ? saved.config : knownKeys(saved.config, unknown),
    (key) => `${locate(`config.${key}`)}: config`,
  );
  if (unknown.length > 0) {
    const keys = someOf(unknown.map(quoteValue));
    onWarning?.(
      `${locate(`config.${unknown[0]}`)}: config: this version does not know ${keys}, and prices the saved counts without.`,
    );
  }

  const parsed = figures.safeParse(saved, { reportInput: true, jitless: true });
  if (!parsed.success) {
    const [{ path: keys, message, input }] = parsed.error.issues;
    throw problem(
      keys.join("."),
      input === undefined
        ? `is missing. It must be ${message}.`
        : `must be ${message}, not ${quoteValue(input)}.`,
    );
  }
  const { simulators = [], ...result } = parsed.data;
  if (simulators.some(({ match }) => !match))
    throw problem("simulators", "RTL and model differed, so the counts stop short. Save a run that agrees.");
  const names = result.arrays.map(({ name }) => name);
  const twin = names.findIndex((name, index) => names.indexOf(name) !== index);
  if (twin >= 0)
    throw problem(`arrays.${twin}.name`, `${quoteValue(names[twin])} comes twice. Keep one of them.`);
  return { format, config, ...result };
}
