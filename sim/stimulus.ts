import type { Design } from "../src/config/design.js";
import type { Cue } from "./script.js";

/** Cycles beyond twice a step's predicted length, after which the design counts as hung. */
const patience = 1000;

/** The lowest bits of a record. */
const flags = ["is_write", "is_flush", "is_mode", "opens_window", "line_follows"] as const;

/** The fields above the flags' byte, highest first. Each starts on a byte. */
function fieldWidths(design: Design): [name: string, width: number][] {
  return [
    ["deadline", 64],
    ["gap", 32],
    ["mode", 8],
    ["word_address", 64],
    ["strobes", design.wordBytes],
    ["data", design.wordBits],
  ];
}

export interface RecordLayout {
  bytes: number;
  msb: number;
  lineFollowsBit: number;
  fields: { name: string; lsb: number; width: number; msb: number }[];
}

/** How the bench's driver finds the fields of a record, which it reads as one big-endian number. */
export function recordLayout(design: Design): RecordLayout {
  const fields: RecordLayout["fields"] = flags.map((name, lsb) => ({ name, lsb, width: 1, msb: 0 }));
  let bytes = 1;
  for (const [name, width] of fieldWidths(design).reverse()) {
    fields.push({ name, lsb: 8 * bytes, width, msb: width - 1 });
    bytes += Math.ceil(width / 8);
  }
  return { bytes, msb: 8 * bytes - 1, lineFollowsBit: flags.indexOf("line_follows"), fields };
}

function digits(value: bigint | number, bits: number): string {
  return value.toString(16).padStart(2 * Math.ceil(bits / 8), "0");
}

/** The records of these cues, each followed by the line that it fetches, if it fetches one. */
export function encodeCues(design: Design, cues: Cue[]): Buffer {
  const wordShift = BigInt(design.wordOffsetBits);
  // A read's strobes and data mean nothing, so they are junk.
  const junk = "ff".repeat(Math.ceil(design.wordBytes / 8)) + "a5".repeat(design.wordBytes);
  let text = "";
  for (const { step, prediction, endedWindows } of cues) {
    const fetch = prediction.transfers.find(({ kind }) => kind === "read");
    const write = step.kind === "access" && step.write;
    const raised = [write, step.kind === "flush", step.kind === "mode", endedWindows, fetch];
    text +=
      digits(2 * prediction.finished - prediction.accepted + patience, 64) +
      digits(step.gap, 32) +
      digits(step.kind === "mode" ? step.mode & 0xff : 0, 8) +
      digits(step.kind === "access" ? step.address >> wordShift : 0, 64) +
      (write ? digits(step.strobes, design.wordBytes) + digits(step.data, design.wordBits) : junk) +
      digits(
        raised.reduce<number>((bits, flag, bit) => (flag ? bits | (1 << bit) : bits), 0),
        8,
      ) +
      (fetch ? digits(fetch.data, design.lineBits) : "");
  }
  return Buffer.from(text, "hex");
}
