import { InputError } from "../common/errors.js";
import { maxKeyLength } from "./bounds.js";
import { configKeys } from "./explain.js";
import { isSection } from "./resolve.js";
import { builtIn } from "./techniques/installed.js";

/** One `--set key=value`. A value of null removes the key. */
export interface Override {
  key: string;
  value: unknown;
}

function parseValue(text: string): unknown {
  if (!Number.isNaN(Number(text))) return Number(text);
  try {
    return JSON.parse(text);
  } catch {
    // A list of words needs no quotes, as in YAML: plugins=[./a.mjs, ./b.mjs].
    const items = /^\[([^"'[\]{}]*)\]$/.exec(text)?.[1];
    return items?.split(",").map((item) => item.trim()) ?? text;
  }
}

export function parseOverride(setting: string): Override {
  const [, key, text] = /^([^=.\s]+(?:\.[^=.\s]+)*)\s*=\s*(\S.*)$/.exec(setting.trim()) ?? [];
  if (key === undefined || key.length > maxKeyLength) {
    throw new InputError(
      `--set ${setting.slice(0, maxKeyLength)}: must be KEY=VALUE, such as levels.count=2. KEY=null removes a key.`,
    );
  }
  return { key, value: parseValue(text) };
}

function withValue(node: unknown, [name, ...rest]: string[], value: unknown): unknown {
  if (name === undefined) return value;
  if (value === undefined && !isSection(node)) return node;
  const section = isSection(node) ? node : {};
  return { ...section, [name]: withValue(section[name], rest, value) };
}

/** A copy of the input with these keys changed in turn. The sections on the way to each are made as needed. */
export function applyOverrides(input: unknown, overrides: readonly Override[], installed = builtIn): unknown {
  if (!isSection(input)) return input;
  return overrides.reduce<unknown>((changed, { key, value }) => {
    // An unknown key stays in, so that the check of the result reports it.
    const removes = value === null && configKeys(installed).includes(key);
    return withValue(changed, key.split("."), removes ? undefined : value);
  }, input);
}
