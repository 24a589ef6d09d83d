import * as z from "zod";

const units = ["B", "KiB", "MiB", "GiB"];
/** It spells out both cases, since a JSON Schema's pattern has no flags. */
const withUnit = /^\s*(\d+(?:\.\d+)?)\s*(?:([kKmMgG])[iI]?)?(?:[bB](?:[yY][tT][eE][sS]?)?)?\s*$/;

/** The bytes in "512KiB", "1.5 MB" or "64". Every prefix is binary. NaN if the text is no size. */
function parseBytes(text: string): number {
  const [, amount, prefix] = withUnit.exec(text) ?? [];
  return Number(amount) * 1024 ** (prefix ? "kmg".indexOf(prefix.toLowerCase()) + 1 : 0);
}

/** A size in the largest unit that keeps it whole. */
export function formatBytes(bytes: number): string {
  const power = units.findLastIndex((_, index) => bytes % 1024 ** index === 0);
  return `${bytes / 1024 ** power}${units[power]}`;
}

/** A number of bytes, written as a number or with a unit. */
export function byteSize(max: number, example: string): z.ZodType<number, number | string> {
  const error = `a whole number of bytes from 1 to ${formatBytes(max)}, such as ${example}`;
  // Only the JSON Schema reads these bounds. Parsing checks the size once it is in bytes.
  const asNumber = z.number().meta({ type: "integer", minimum: 1, maximum: max });
  const asText = z.string().meta({ pattern: withUnit.source });
  return z
    .union([asNumber, asText], { error })
    .transform((value) => (typeof value === "string" ? parseBytes(value) : value))
    .pipe(z.int({ error }).min(1, { error }).max(max, { error }));
}
