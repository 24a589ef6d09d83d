/** What to say of a trace that no format reads. */
import { listOf } from "../common/wording.js";
import type { TextFormat } from "./formats/format.js";
import { isRecordLike } from "./formats/headings.js";
import { formatNames, textFormats } from "./formats/index.js";
import { native } from "./formats/native.js";
import { quote } from "./formats/scanner.js";
import { MAX_LINE_BYTES } from "./input/lines.js";
import { errorAt, type Reading } from "./reading.js";

const LINES_TO_LOOK_AT = 50;

export interface Guess {
  format: TextFormat;
  /** Follows the format's complaint about the first record. */
  advice?: string;
}

export function nearestFormat(head: Buffer, reading: Reading): Guess {
  const lines = head
    .toString("utf8", 0, 1 << 16)
    .split(/\r\n?|\n/)
    .map((text, index) => ({ text: text.trim(), number: index + 1 }))
    .filter(({ text }) => /^[^#]|^#\s*\d/.test(text))
    .slice(0, LINES_TO_LOOK_AT);
  const all = `The formats are ${listOf(formatNames, "and")}. A table needs a header, such as "op,address,size".`;
  const unknown = { format: native, advice: `No other format fits either. ${all}` };
  for (const { text } of lines) {
    if (text.includes("\0") || text.length > MAX_LINE_BYTES) return unknown;
    const format = textFormats.find(({ resembles }) => resembles?.test(text));
    if (format) return { format, advice: `No format fits this trace, and ${format.name} is the nearest.` };
    if (/^([rwimcvb]|mem|mode|push|pop|flush)(\s|$)/i.test(text)) return { format: native };
    if (!text.startsWith("#") && isRecordLike(text)) return unknown;
  }
  const first = lines.find(({ text }) => !text.startsWith("#"));
  if (!first) return { format: native };
  throw errorAt(
    reading,
    first.number,
    `${quote(first.text)} is no record, such as "r 1f40 8", of any format. ${all}`,
  );
}
