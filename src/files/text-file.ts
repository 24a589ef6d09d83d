import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "../common/errors.js";
import { systemReason } from "./failure.js";
import { noteInput } from "./ledger.js";

/** Far above any configuration or table, and small enough to refuse a trace given in its place. */
const smallFileMiB = 4;

/** Reads by chunks, since a pipe has no size to check first. */
function readBounded(path: string, maxMiB: number): Buffer {
  const maxBytes = maxMiB * 2 ** 20;
  const buffer = Buffer.allocUnsafe(maxBytes + 1);
  const file = openSync(path, "r");
  try {
    for (let length = 0; length <= maxBytes; ) {
      const read = readSync(file, buffer, length, buffer.length - length, null);
      if (read === 0) return buffer.subarray(0, length);
      length += read;
    }
  } finally {
    closeSync(file);
  }
  throw new Error(`it is over ${maxMiB} MiB`);
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

/** A text file in UTF-8 or UTF-16, with every line ending made "\n". `what` names it in errors. */
export function readTextFile(path: string, what: string, maxMiB = smallFileMiB): string {
  noteInput(path);
  return peekTextFile(path, what, maxMiB);
}

/** Reads a file that may turn out to be no input. The caller notes it if it is one. */
export function peekTextFile(path: string, what: string, maxMiB = smallFileMiB): string {
  let bytes: Buffer;
  try {
    bytes = readBounded(path, maxMiB);
  } catch (error) {
    throw new InputError(`${path}: cannot be read as ${what}: ${systemReason(error)}.`);
  }
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.includes("\0")) throw new InputError(`${path}: is not text. Save ${what} as UTF-8 or UTF-16.`);
  // Text pasted from a web page brings no-break spaces, which look like any other.
  return text.replace(/\r\n?/g, "\n").replaceAll("\u00a0", " ");
}

/** The lines of a file's text. Splitting stops at the bound, since a file of line ends alone has millions. */
export function linesOf(text: string, path: string, maxLines: number): string[] {
  const lines = text.split("\n", maxLines + 1);
  if (lines.length > maxLines) throw new InputError(`${path}: has more than ${maxLines} lines.`);
  return lines;
}
