import { type RunOptions, simulatorChoices } from "../api/options.js";
import { InputError } from "../common/errors.js";
import { warn } from "./output.js";
import { progressBar } from "./progress.js";

export const configOperand = "a preset, or a .yaml, .json or .ts file";
export const traceOperand = "a file, - for standard input, or a bundled trace";

/** The library checks the range. Number() alone would take "" for 0. */
export function numberFlag(
  name: string,
  describe: string,
): { describe: string; requiresArg: true; coerce: (text: string) => number } {
  const coerce = (text: string): number => {
    const value = text.trim() === "" ? Number.NaN : Number(text.replace(/(?<=\d)_(?=\d)/g, ""));
    if (Number.isNaN(value)) throw new InputError(`--${name} must be a number, not "${text}"`);
    return value;
  };
  return { describe, requiresArg: true, coerce };
}

export function textFlag(describe: string): { type: "string"; describe: string; requiresArg: true } {
  return { type: "string", describe, requiresArg: true };
}

export const jsonFlag = {
  json: { type: "boolean", describe: "Print one JSON document and nothing else" },
} as const;

export const forceFlag = {
  force: { type: "boolean", describe: "Replace a file of another kind (never an input)" },
} as const;

export const setFlag = {
  set: {
    type: "string",
    array: true,
    nargs: 1,
    describe: "Override a key, as in levels.count=2; may repeat",
  },
} as const;

export const formatFlags = {
  format: textFlag("The trace's format, if not to be recognised"),
  decimal: { type: "boolean", describe: "The trace's addresses and sizes are decimal, unless they have 0x" },
} as const;

export const treatmentFlags = {
  "pack-pages": { type: "boolean", describe: "Pack the pages in use into fewer address bits" },
  only: { choices: ["data", "fetch"], requiresArg: true, describe: "Keep one kind of reference" },
} as const;

export const toFlag = {
  to: {
    choices: ["native", "binary"],
    requiresArg: true,
    describe: "The format to write (default: binary for .cst and .bin)",
  },
} as const;

export const runFlags = {
  ...setFlag,
  ...formatFlags,
  ...treatmentFlags,
  limit: numberFlag("limit", "Stop after this many counted accesses"),
  warmup: numberFlag("warmup", "Run this many accesses before counting"),
  "flush-at-end": { type: "boolean", describe: "Flush after the last record, and count that" },
  ...jsonFlag,
} as const;

export const stallFlags = {
  stall: numberFlag("stall", "Probability of a stall on each handshake, 0 to 1 (default 0)"),
  seed: numberFlag("seed", "Seed of the stalls and the data (default 1)"),
} as const;

export const simFlag = { choices: simulatorChoices, requiresArg: true } as const;

/** The flags under the library's names. */
export function runOptions<
  Parsed extends { "flush-at-end"?: boolean; "pack-pages"?: boolean; limit?: number; warmup?: number },
>(flags: Parsed): Parsed & RunOptions {
  const onTraceProgress = progressBar(flags.limit && flags.limit + (flags.warmup ?? 0));
  return {
    ...flags,
    flushAtEnd: flags["flush-at-end"],
    packPages: flags["pack-pages"],
    onWarning: warn,
    onTraceProgress,
  };
}
