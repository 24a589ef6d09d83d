/** Tells the lines that people put above a trace from a first record that is broken. */
import { nearest } from "../../common/wording.js";

/** Titles, and a header under them. */
export const MAX_HEADINGS = 8;

const OPERATIONS = ["read", "write", "fetch", "load", "store", "mode"];
/** One of our operations; something like an operation and then a number; or a number alone or first. */
const RECORD_LIKE =
  /^([rwi]|mode|push|pop|flush)(\s|$)|^(\S\S?|read|write|fetch|load|store|core|mem)[\s,;:]+(0x)?[\da-f]+\b|^0x|^[rwi]?(0x)?[a-f]*\d[\da-f]*([\s,;:]|$)/i;
/** An operation in the first cell, or in the second of a short line. */
const HAS_OPERATION = /^[rwiuls][,;|]|^\S+[\s,;|]+(r|w|read|write)([\s,;|]+\d\w*)*$/i;
const NUMBER = /^(0x[\da-f]+|[a-f]*\d[\da-f]*|\w+=\w+)$/i;

export function isRecordLike(line: string): boolean {
  const text = line.replaceAll('"', "");
  if (RECORD_LIKE.test(text) || HAS_OPERATION.test(text)) return true;
  const [word, ...rest] = text.split(/[\s,;|]+/).filter(Boolean);
  if (rest.length === 0 || !rest.every((field) => NUMBER.test(field))) return false;
  // "Trace 2" is a title.
  return rest.length > 1 || /\D/.test(rest[0]) || nearest(word, OPERATIONS) !== undefined;
}
