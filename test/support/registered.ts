import { areBuiltIn } from "../../src/config/techniques/installed.js";

/** The words that give a technique away, besides its name. */
const signs: Record<string, RegExp> = {
  "active-banks": /l1-banks|l2-best|kind\W+banks/,
  "control-port": /controlPort/,
  "line-buffer": /lineBuffer/,
  "partial-tag": /l2-best/,
  "resize-sets": /l1-dri|kind\W+sets/,
  "set-buffer": /setBuffer|l1-lab|l2-steered|l2-vsl-overlap/,
  "variable-level": /\blevels\b|l2-(two-level|nod|vsl|steered)/,
};

/** The techniques that tests outside their folders use. */
const used = [
  ...Object.keys(signs),
  ...["axi4", "axi4-lite", "decay", "drowsy", "fifo", "limited", "miss-tags"],
  ...["phased", "plru", "predicted", "random", "sequential", "switched"],
];

/** Those that have been taken out. test/compat holds this to be none, and then no test is left out. */
export const missing = used.filter((name) => !areBuiltIn(name));

const asText = (_: string, value: unknown) =>
  ["function", "bigint"].includes(typeof value) || value instanceof RegExp ? String(value) : value;

/**
 * Whether the project has every technique that this mentions: names, a preset, a configuration, a command, or a row
 * with any of them. It serves as `test.runIf(has("decay"))` and as `test.each(rows.filter(has))`.
 */
export function has(what: unknown): boolean {
  return missing.every((name) => {
    const text = JSON.stringify(what, asText);
    return !new RegExp(`\\b${name}\\b(?!-lite)`).test(text) && !signs[name]?.test(text);
  });
}
