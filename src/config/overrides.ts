import { InputError } from "../errors.js";
import { maxKeyLength } from "./bounds.js";
import { configKeys } from "./explain.js";
import { isSection } from "./resolve.js";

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
    return text;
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

/** A copy of the input with one key changed. The sections on the way to it are made as needed. */
export function applyOverride(input: unknown, { key, value }: Override): unknown {
  if (!isSection(input)) return input;
  // An unknown key stays in, so that the check of the result reports it.
  const removes = value === null && configKeys().includes(key);
  return withValue(input, key.split("."), removes ? undefined : value);
}
