import type { Step } from "../golden/prediction.js";
import type { Design } from "../src/config/design.js";
import { controlRegisters } from "../src/hardware/buses/registers.js";
import type { Cue } from "./script.js";

/** Cycles beyond twice a step's predicted length, after which the design counts as hung. */
const patience = 1000;

/** The lowest bits of a record. */
const flags = ["is_access", "is_write", "is_command", "is_mode", "is_lookup", "opens_window", "line_follows"];

type Access = Extract<Step, { kind: "access" }>;

/** A part of a record, in whole bytes. */
interface Field {
  name: string;
  width: number;
  value(cue: Cue): number | bigint;
}

/** An access's word address, a command's byte address, or what goes on the pins of a mode, push or pop. */
function operandOf(step: Step, wordShift: bigint): number | bigint {
  if (step.kind === "access") return step.address >> wordShift;
  if (step.kind === "mode" || step.kind === "push") return step.mode;
  return step.kind === "pop" ? 0b1101 : (step.address ?? 0);
}

function registerOf(step: Step): string | undefined {
  if (step.kind === "access" || step.kind === "push" || step.kind === "pop") return undefined;
  if (step.kind === "mode") return "MODE";
  return `${step.kind.toUpperCase()}_${step.address === undefined ? "ALL" : "LINE"}`;
}

/** The fields above the flags' byte, highest first. */
function fieldsOf(design: Design): Field[] {
  const { wordBytes, wordBits, config } = design;
  const field = (name: string, width: number, value: Field["value"]): Field => ({ name, width, value });
  const ofAccess = (name: string, width: number, value: (step: Access) => number | bigint): Field =>
    field(name, width, ({ step }) => (step.kind === "access" ? value(step) : 0));
  const wordShift = BigInt(design.wordOffsetBits);
  const registers = new Map(controlRegisters(design).map(({ name, index }) => [name, index]));
  const source = config.lookup.kind === "predicted" && config.lookup.source;
  // A read's strobes and data mean nothing, so they are junk.
  const junkStrobes = (1n << BigInt(wordBytes)) - 1n;
  const junkData = BigInt(`0x${"a5".repeat(wordBytes)}`);
  return [
    field("deadline", 64, ({ prediction }) => 2 * prediction.finished - prediction.accepted + patience),
    field("gap", 32, ({ step }) => step.gap),
    field("cut", 32, ({ cut, prediction }) => (cut === undefined ? 0 : cut - prediction.accepted)),
    field("operand", 64, ({ step }) => operandOf(step, wordShift)),
    config.controlPort && field("target", 8, ({ step }) => registers.get(registerOf(step) ?? "") ?? 0),
    source === "pc" && ofAccess("pc", 16, ({ pc = 0n }) => pc & 0xffffn),
    source === "hint" && ofAccess("way", 8, ({ way = 0 }) => way),
    ...(config.memoryPort === "axi4"
      ? [
          field("read_fault", 8, ({ fault }) => fault?.read ?? 0),
          field("faulty_beat", 8, ({ fault }) => fault?.beat ?? 0),
          field("write_fault", 8, ({ fault }) => fault?.write ?? 0),
        ]
      : []),
    ofAccess("strobes", wordBytes, ({ write, strobes }) => (write ? strobes : junkStrobes)),
    ofAccess("data", wordBits, ({ write, data }) => (write ? data : junkData)),
  ].filter((one) => one !== false);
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
  for (const { name, width } of fieldsOf(design).reverse()) {
    fields.push({ name, lsb: 8 * bytes, width, msb: width - 1 });
    bytes += Math.ceil(width / 8);
  }
  return { bytes, msb: 8 * bytes - 1, lineFollowsBit: flags.indexOf("line_follows"), fields };
}

const bit = Object.fromEntries(flags.map((name, place) => [name, 1 << place]));

const kindFlags: Record<Step["kind"], number> = {
  access: bit.is_access,
  flush: bit.is_command,
  clean: bit.is_command,
  invalidate: bit.is_command,
  mode: bit.is_mode,
  push: bit.is_lookup,
  pop: bit.is_lookup,
};

/** Writes a value, highest byte first, into bytes that are 0 and end before `end`. */
function put(buffer: Buffer, end: number, bytes: number, value: number | bigint): void {
  const small = Number(value);
  if (small <= 0xffff_ffff) {
    for (let rest = small, at = end - 1; rest !== 0; rest >>>= 8) buffer[at--] = rest & 0xff;
  } else if (bytes === 8) {
    buffer.writeBigUInt64BE(BigInt(value), end - 8);
  } else {
    buffer.write(value.toString(16).padStart(2 * bytes, "0"), end - bytes, "hex");
  }
}

/** Makes the records of some cues, each followed by the line that it fetches, if it fetches one. */
export function cueEncoder(design: Design): (cues: Cue[]) => Buffer {
  const fields = fieldsOf(design).map(({ width, value }) => ({ bytes: Math.ceil(width / 8), value }));
  const longest = recordLayout(design).bytes + design.lineBytes;
  return (cues) => {
    const buffer = Buffer.alloc(cues.length * longest);
    let end = 0;
    for (const cue of cues) {
      const { step, prediction, endedWindows } = cue;
      const fetch = prediction.transfers.find(({ kind }) => kind === "read");
      for (const { bytes, value } of fields) {
        end += bytes;
        put(buffer, end, bytes, value(cue));
      }
      buffer[end++] =
        kindFlags[step.kind] |
        (step.kind === "access" && step.write ? bit.is_write : 0) |
        (endedWindows ? bit.opens_window : 0) |
        (fetch ? bit.line_follows : 0);
      if (!fetch) continue;
      end += design.lineBytes;
      put(buffer, end, design.lineBytes, fetch.data);
    }
    return buffer.subarray(0, end);
  };
}
