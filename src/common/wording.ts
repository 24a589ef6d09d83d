import { distance } from "fastest-levenshtein";

/** "a, b or c" */
export function listOf(items: readonly (string | number)[], conjunction: "and" | "or"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** "a, b, c and 497 more", for a list whose length the user's input decides. */
export function someOf(items: readonly (string | number)[], most = 6): string {
  const rest = items.length - most + 1;
  return listOf(rest > 1 ? [...items.slice(0, most - 1), `${rest} more`] : items, "and");
}

/** The known word that a mistyped one was probably meant to be, if any is close. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, "");
  const typed = plain(word.slice(0, 100));
  const [best] = known
    .map((candidate) => ({ candidate, edits: distance(typed, plain(candidate)) }))
    .filter(({ candidate, edits }) => edits <= Math.max(2, candidate.length * 0.4) && edits < typed.length)
    .sort((a, b) => a.edits - b.edits);
  return best?.candidate;
}

/** A value as an error quotes it. */
export function quoteValue(value: unknown): string {
  if (value === null) return "empty";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object") return "a section";
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `the bigint ${value}n`;
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}...` : value);
}
