import type { Problem } from "../contracts/config.js";

// Far above what a configuration, sweep or result needs, and low enough that no later check can take long.
export const maxDepth = 32;
export const maxKeyLength = 200;
const maxTextLength = 4096;
const maxValues = 100_000;

export function longKey(key: string): Problem {
  return { key: `${key.slice(0, 40)}...`, reason: `a key can have at most ${maxKeyLength} characters.` };
}

/** What makes plain data too large to look into. A YAML alias inside its own anchor shows as endless depth. */
export function excessOf(data: unknown): Problem | undefined {
  let values = 0;
  const visit = (value: unknown, key: string, depth: number): Problem | undefined => {
    const [outermost] = key.split(".", 1);
    if (++values > maxValues)
      return { key: outermost, reason: `brings the count of values past ${maxValues}.` };
    if (depth > maxDepth) return { key: outermost, reason: "is nested too deeply, or holds itself." };
    if (typeof value === "string" && value.length > maxTextLength)
      return {
        key,
        reason: `has ${value.length} characters, and a value can have at most ${maxTextLength}.`,
      };
    if (typeof value !== "object" || value === null) return undefined;
    for (const name of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      if (`${name}`.length > maxKeyLength) return longKey(`${name}`);
      const problem = visit(Reflect.get(value, name), key ? `${key}.${name}` : `${name}`, depth + 1);
      if (problem) return problem;
    }
    return undefined;
  };
  return visit(data, "", 0);
}
