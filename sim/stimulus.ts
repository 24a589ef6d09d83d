import type { AccessStep, Step } from "../golden/prediction.js";
import { type Pieces, pieceOf, toPieces, zero } from "../golden/surroundings/pieces.js";
import type { Design } from "../src/config/design.js";
import { describeHardware } from "../src/hardware/cache.js";
import type { Fault } from "./mishaps.js";
import type { Cue } from "./script.js";

/** Cycles beyond twice a step's predicted length, after which the design counts as hung. */
const patience = 1000;

/** The lowest bits of a record. */
const flags = ["is_access", "is_write", "is_command", "is_mode", "is_lookup", "opens_window", "line_follows"];

/** The parts of a record, each in whole bytes. */
type Field =
  | "deadline"
  | "gap"
  | "cut"
  | "operand"
  | "target"
  | "pc"
  | "way"
  | "read_fault"
  | "faulty_beat"
  | "write_fault"
  | "strobes"
  | "data";

/** Where a field lies in its record. */
interface Span {
  bytes: number;
  end: number;
}

function shiftedDown(address: Pieces, shift: number): Pieces {
  const high = pieceOf(address, 1);
  // Two shifts, because one of 32 would shift nothing.
  return [(pieceOf(address, 0) >>> shift) | ((high << 1) << (31 - shift)), (high >>> shift) | 0];
}

type Command = Exclude<Step<Pieces>, { kind: "access" }>;

/** A byte address, or what goes on the pins of a mode, push or pop. An access has its word address there. */
function operandOf(step: Command): Pieces {
  if (step.kind === "mode" || step.kind === "push") return [step.mode];
  return step.kind === "pop" ? [0b1101] : (step.address ?? zero);
}

function registerOf(step: Command): string | undefined {
  if (step.kind === "push" || step.kind === "pop") return undefined;
  if (step.kind === "mode") return "MODE";
  return `${step.kind.toUpperCase()}_${step.address === undefined ? "ALL" : "LINE"}`;
}

/** The width of each field above the flags' byte, highest first. It is 0 if this cache has no use for it. */
function widthsOf({ wordBytes, wordBits, config }: Design): Record<Field, number> {
  const source = config.lookup.kind === "predicted" && config.lookup.source;
  const faultBits = config.memoryPort === "axi4" ? 8 : 0;
  return {
    deadline: 64,
    gap: 32,
    cut: 32,
    operand: 64,
    target: config.controlPort ? 8 : 0,
    pc: source === "pc" ? 16 : 0,
    way: source === "hint" ? 8 : 0,
    read_fault: faultBits,
    faulty_beat: faultBits,
    write_fault: faultBits,
    strobes: wordBytes,
    data: wordBits,
  };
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
  for (const [name, width] of Object.entries(widthsOf(design)).reverse()) {
    if (width > 0) fields.push({ name, lsb: 8 * bytes, width, msb: width - 1 });
    bytes += Math.ceil(width / 8);
  }
  return { bytes, msb: 8 * bytes - 1, lineFollowsBit: flags.indexOf("line_follows"), fields };
}

function spansOf(design: Design): Record<Field, Span> {
  let end = 0;
  const spans = Object.entries(widthsOf(design)).map(([name, width]) => {
    const bytes = Math.ceil(width / 8);
    end += bytes;
    return [name, { bytes, end }];
  });
  return { ...Object.fromEntries(spans) };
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
  private readonly spans: Record<Field, Span>;
  private readonly recordBytes: number;
  private readonly registers: Map<string, number>;
  /** A read's strobes and data mean nothing, so they are junk. */
  private readonly junk: Pick<AccessStep<Pieces>, "strobes" | "data">;
  private readonly buffer: Buffer;
  private readonly view: DataView;
  /** Where the next record starts. */
  private at = 0;

  constructor(
    private readonly design: Design,
    capacity: number,
  ) {
    const { wordBytes, lineBytes } = design;
    this.spans = spansOf(design);
    this.recordBytes = recordLayout(design).bytes;
    this.registers = new Map(
      describeHardware(design).registers?.registers.map(({ name, index }) => [name, index]),
    );
    this.junk = {
      strobes: toPieces((1n << BigInt(wordBytes)) - 1n),
      data: toPieces(BigInt(`0x${"a5".repeat(wordBytes)}`)),
    };
    this.buffer = Buffer.alloc(capacity * (this.recordBytes + lineBytes));
    this.view = new DataView(this.buffer.buffer, this.buffer.byteOffset, this.buffer.length);
  }

  add({ step, prediction, endedWindows, cut, fault }: Cue): void {
    const { spans } = this;
    const fetch = prediction.transfers.find(({ kind }) => kind === "read");
    this.putNumber(spans.deadline, 2 * prediction.finished - prediction.accepted + patience);
    if (step.gap > 0) this.putNumber(spans.gap, step.gap);
    if (cut !== undefined) this.putNumber(spans.cut, cut - prediction.accepted);
    if (fault !== undefined) this.addFault(fault);
    if (step.kind === "access") this.addAccess(step);
    else this.addCommand(step);
    this.at += this.recordBytes;
    this.buffer[this.at - 1] =
      kindFlags[step.kind] |
      (step.kind === "access" && step.write ? bit.is_write : 0) |
      (endedWindows ? bit.opens_window : 0) |
      (fetch ? bit.line_follows : 0);
    if (!fetch) return;
    const { lineBytes } = this.design;
    this.putPieces({ bytes: lineBytes, end: lineBytes }, toPieces(fetch.data));
    this.at += lineBytes;
  }

  /** They are valid until `clear`. */
  records(): Buffer {
    return this.buffer.subarray(0, this.at);
  }

  clear(): void {
    this.buffer.fill(0, 0, this.at);
    this.at = 0;
  }

  private addAccess(step: AccessStep<Pieces>): void {
    const { spans, junk } = this;
    this.putPieces(spans.operand, shiftedDown(step.address, this.design.wordOffsetBits));
    if (spans.pc.bytes > 0) this.putPieces(spans.pc, step.pc ?? zero);
    if (spans.way.bytes > 0) this.putNumber(spans.way, step.way ?? 0);
    this.putPieces(spans.strobes, step.write ? step.strobes : junk.strobes);
    this.putPieces(spans.data, step.write ? step.data : junk.data);
  }

  private addCommand(step: Command): void {
    this.putPieces(this.spans.operand, operandOf(step));
    this.putNumber(this.spans.target, this.registers.get(registerOf(step) ?? "") ?? 0);
  }

  private addFault({ read, beat, write }: Fault): void {
    this.putNumber(this.spans.read_fault, read);
    this.putNumber(this.spans.faulty_beat, beat);
    this.putNumber(this.spans.write_fault, write);
  }

  /** Highest byte first. A field is 0 until it is put. */
  private putNumber({ bytes, end }: Span, value: number): void {
    const { view, at } = this;
    if (bytes >= 4) view.setInt32(at + end - 4, value | 0);
    else for (let byte = 0; byte < bytes; byte++) view.setUint8(at + end - 1 - byte, value >> (8 * byte));
    if (value >= 2 ** 32) view.setUint32(at + end - 8, value / 2 ** 32);
  }

  private putPieces(span: Span, value: Pieces): void {
    const { view, at } = this;
    if (span.bytes < 4) this.putNumber(span, pieceOf(value, 0));
    else
      for (let index = 0; index < value.length; index++)
        view.setInt32(at + span.end - 4 - 4 * index, value[index]);
  }
}
