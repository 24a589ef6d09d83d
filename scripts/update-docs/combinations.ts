import { InputError } from "../../src/common/errors.js";
import { listOf } from "../../src/common/wording.js";
import { markdownTable } from "../../src/emit/markdown.js";
import { options, plainWith } from "./options.js";

const sectionOf = (option: string): string => Object.keys(options[option])[0];

/** Why two options do not combine, if they do not. Values of one key or section are not tried together. */
function refusal(one: string, other: string): string | undefined {
  if (sectionOf(one) === sectionOf(other)) return undefined;
  try {
    plainWith(options[one], options[other]);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

export function combinations(): string {
  const all = Object.keys(options);
  const limited = all.filter((one) => all.some((other) => refusal(one, other)));
  const reasons = [
    ...new Set(limited.flatMap((one) => limited.flatMap((other) => refusal(one, other) ?? []))),
  ];
  const letterOf = (reason: string): string => {
    const place = reasons.indexOf(reason);
    return String.fromCharCode(97 + (place % 26)).repeat(1 + Math.floor(place / 26));
  };
  const cell = (one: string, other: string): string => {
    const reason = refusal(one, other);
    if (reason) return letterOf(reason);
    return sectionOf(one) === sectionOf(other) ? "" : "✓";
  };
  const free = all.filter((one) => !limited.includes(one));
  return [
    `These combine with everything: ${listOf(free, "and")}.`,
    "For the rest, ✓ is a pair that is accepted, a letter is the reason why it is refused, and a blank is two\nvalues of the same key or section. Columns are numbered as the rows are.",
    markdownTable(
      ["", ...limited.map((_, column) => String(column + 1))],
      limited.map((one, row) => [`${row + 1}. ${one}`, ...limited.map((other) => cell(one, other))]),
    ),
    markdownTable(
      ["", "Reason"],
      reasons.map((reason) => [letterOf(reason), reason.replace(/^[\w.]+/, "`$&`")]),
    ),
  ].join("\n\n");
}
