import { dirname, isAbsolute, join } from "node:path";
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import * as z from "zod";
import { InputError } from "../common/errors.js";
import { flag, oneOf, wholeNumber } from "../common/fields.js";
import { listOf, nearest, quoteValue } from "../common/wording.js";
import { excessOf } from "../config/bounds.js";
import { parseYaml } from "../config/readers/yaml.js";
import { isSection } from "../config/resolve.js";
import { readTextFile } from "../files/text-file.js";

const format = "cachesmith-sweep/1";

const keys = z.record(z.string(), z.unknown());
const name = z.string().min(1);
const cache = z.union([name, keys], { error: "a preset, a file, or a section with a cache's keys" });
const trace = "a trace's name or path";

const sweepSchema = z.strictObject({
  format: z.literal(format, { error: format }).optional(),
  base: cache,
  baseline: cache.optional(),
  vary: z.union([keys, z.array(keys).min(1, { error: "a list of at least one section" })], {
    error: "a section of keys with lists of values, such as ways: [2, 4], or a list of such sections",
  }),
  traces: z
    .array(z.string({ error: trace }).min(1, { error: trace }), { error: "a list, such as [gcc, xz]" })
    .min(1, { error: "a list of at least one trace" }),
  traceFormat: z.string({ error: "the name of a trace's format" }).optional(),
  only: oneOf("data", "fetch").optional(),
  decimal: flag().optional(),
  packPages: flag().optional(),
  limit: wholeNumber(1, Number.MAX_SAFE_INTEGER).optional(),
  warmup: wholeNumber(0, Number.MAX_SAFE_INTEGER).default(0),
  flushAtEnd: flag().default(false),
});

/** The keys and list indices that lead to something in a sweep file. */
export type Place = readonly (string | number)[];

export interface SweepFile extends z.output<typeof sweepSchema> {
  /** "sweep.yaml:7": the line of a place, or of as much of it as the file has. */
  where(place: Place): string;
  /** A path that the file names, which is relative to the file. */
  beside(path: string): string;
}

function locator(path: string, text: string): SweepFile["where"] {
  const lineCounter = new LineCounter();
  const { contents } = parseDocument(text, { lineCounter });
  return (place) => {
    let node: unknown = contents;
    let marker: unknown;
    for (const step of place) {
      const pair = isMap(node) && node.items.find(({ key }) => isScalar(key) && String(key.value) === step);
      const item = isSeq(node) && node.items[Number(step)];
      if (!pair && !item) break;
      [marker, node] = pair ? [pair.key, pair.value] : [item, item];
    }
    return isNode(marker) && marker.range ? `${path}:${lineCounter.linePos(marker.range[0]).line}` : path;
  };
}

function explain({ issues }: z.ZodError, input: Record<string, unknown>): [Place, string] {
  const unknown = issues.find((issue) => issue.code === "unrecognized_keys")?.keys[0];
  if (unknown !== undefined) {
    const known = Object.keys(sweepSchema.shape);
    const meant = nearest(unknown, known);
    const hint = meant ? `Did you mean ${meant}?` : `A sweep has ${listOf(known, "and")}.`;
    return [[unknown], `unknown key. ${hint}`];
  }
  const place = issues[0].path as Place;
  const value = place.reduce<unknown>((node, step) => (node as Record<string, unknown>)[step], input);
  if (value === undefined) return [place, `is missing. It must be ${issues[0].message}.`];
  const given = Array.isArray(value) && value.length === 0 ? "empty" : quoteValue(value);
  return [place, `must be ${issues[0].message}, not ${given}.`];
}

export function readSweepFile(path: string): SweepFile {
  const text = readTextFile(path, "a sweep");
  const { value } = parseYaml(path, text);
  const where = locator(path, text);
  if (!isSection(value)) {
    throw new InputError(
      `${path}: a sweep must hold the keys base, vary and traces, and this is ${quoteValue(value)}.`,
    );
  }
  const excess = excessOf(value);
  if (excess) throw new InputError(`${where(excess.key.split("."))}: ${excess.key}: ${excess.reason}`);
  // A later format's keys would only be reported as unknown.
  if (Number(/^cachesmith-sweep\/(\d+)$/.exec(String(value.format))?.[1]) > 1) {
    throw new InputError(
      `${where(["format"])}: format: ${value.format} comes from a later cachesmith; this one reads ${format}. Upgrade cachesmith.`,
    );
  }
  const parsed = sweepSchema.safeParse(value);
  if (!parsed.success) {
    const [place, reason] = explain(parsed.error, value);
    throw new InputError(`${where(place)}: ${place[0]}: ${reason}`);
  }
  return { ...parsed.data, where, beside: (file) => (isAbsolute(file) ? file : join(dirname(path), file)) };
}

/** Runs `read`, and gives any fault in the input the place in the sweep file that led to it. */
export async function located<Value>(where: string, read: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${where}: ${error.message}`) : error;
  }
}
