import type { AccessStep, Step } from "../golden/prediction.js";
import { type Pieces, pieceOf, toPieces, zero } from "../golden/surroundings/pieces.js";
import type { Design } from "../src/config/design.js";
import { controlRegisters } from "../src/hardware/buses/registers.js";
import type { Cue } from "./script.js";

/** Cycles beyond twice a step's predicted length, after which the design counts as hung. */
const patience = 1000;

/** The lowest bits of a record. */
const flags = ["is_access", "is_write", "is_command", "is_mode", "is_lookup", "opens_window", "line_follows"];

/** A part of a record, in whole bytes. */
interface Field {
  name: string;
  width: number;
  value(cue: Cue): number | Pieces;
}

function shiftedDown(address: Pieces, shift: number): Pieces {
  const high = pieceOf(address, 1);
  // Two shifts, because one of 32 would shift nothing.
  return [(pieceOf(address, 0) >>> shift) | ((high << 1) << (31 - shift)), (high >>> shift) | 0];
}

/** An access's word address, a command's byte address, or what goes on the pins of a mode, push or pop. */
function operandOf(step: Step<Pieces>, wordShift: number): number | Pieces {
  if (step.kind === "access") return shiftedDown(step.address, wordShift);
  if (step.kind === "mode" || step.kind === "push") return step.mode;
  return step.kind === "pop" ? 0b1101 : (step.address ?? 0);
}

function registerOf(step: Step<Pieces>): string | undefined {
  if (step.kind === "access" || step.kind === "push" || step.kind === "pop") return undefined;
  if (step.kind === "mode") return "MODE";
  return `${step.kind.toUpperCase()}_${step.address === undefined ? "ALL" : "LINE"}`;
}

/** The fields above the flags' byte, highest first. */
function fieldsOf(design: Design): Field[] {
  const { wordBytes, wordBits, config } = design;
  const field = (name: string, width: number, value: Field["value"]): Field => ({ name, width, value });
  const ofAccess = (
    name: string,
    width: number,
    value: (step: AccessStep<Pieces>) => number | Pieces,
  ): Field => field(name, width, ({ step }) => (step.kind === "access" ? value(step) : 0));
  const registers = new Map(controlRegisters(design).map(({ name, index }) => [name, index]));
  const source = config.lookup.kind === "predicted" && config.lookup.source;
  // A read's strobes and data mean nothing, so they are junk.
  const junkStrobes = toPieces((1n << BigInt(wordBytes)) - 1n);
  const junkData = toPieces(BigInt(`0x${"a5".repeat(wordBytes)}`));
  return [
    field("deadline", 64, ({ prediction }) => 2 * prediction.finished - prediction.accepted + patience),
    field("gap", 32, ({ step }) => step.gap),
    field("cut", 32, ({ cut, prediction }) => (cut === undefined ? 0 : cut - prediction.accepted)),
    field("operand", 64, ({ step }) => operandOf(step, design.wordOffsetBits)),
    config.controlPort && field("target", 8, ({ step }) => registers.get(registerOf(step) ?? "") ?? 0),
    source === "pc" && ofAccess("pc", 16, ({ pc = zero }) => pieceOf(pc, 0) & 0xffff),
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

/** Gathers the records of some cues, each followed by the line that it fetches, if it fetches one. */
export class Stimulus {
  private readonly fields: { bytes: number; value: Field["value"] }[];
  private readonly buffer: Buffer;
  private readonly view: DataView;
  private end = 0;

  constructor(
    private readonly design: Design,
    capacity: number,
  ) {
    this.fields = fieldsOf(design).map(({ width, value }) => ({ bytes: Math.ceil(width / 8), value }));
    this.buffer = Buffer.alloc(capacity * (recordLayout(design).bytes + design.lineBytes));
    this.view = new DataView(this.buffer.buffer, this.buffer.byteOffset, this.buffer.length);
  }

  add(cue: Cue): void {
    const { step, prediction, endedWindows } = cue;
    const fetch = prediction.transfers.find(({ kind }) => kind === "read");
    for (const { bytes, value } of this.fields) this.put(bytes, value(cue));
    this.buffer[this.end++] =
      kindFlags[step.kind] |
      (step.kind === "access" && step.write ? bit.is_write : 0) |
      (endedWindows ? bit.opens_window : 0) |
      (fetch ? bit.line_follows : 0);
    if (fetch) this.put(this.design.lineBytes, toPieces(fetch.data));
  }

  /** They are valid until `clear`. */
  records(): Buffer {
    return this.buffer.subarray(0, this.end);
  }

  clear(): void {
    this.buffer.fill(0, 0, this.end);
    this.end = 0;
  }

  /** Adds a value, highest byte first. The bytes are 0 until then. */
  private put(bytes: number, value: number | Pieces): void {
    const { view } = this;
    const end = this.end + bytes;
    this.end = end;
    const low = typeof value === "number" ? value | 0 : pieceOf(value, 0);
    if (bytes < 4) {
      for (let byte = 0; byte < bytes; byte++) view.setUint8(end - 1 - byte, low >> (8 * byte));
      return;
    }
    view.setInt32(end - 4, low);
    if (typeof value !== "number") {
      for (let index = 1; index < value.length; index++) view.setInt32(end - 4 - 4 * index, value[index]);
    } else if (value >= 2 ** 32) {
      view.setUint32(end - 8, value / 2 ** 32);
    }
  }
}
