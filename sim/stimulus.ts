import { type Pieces, pieceOf, toPieces, zero } from "../golden/pieces.js";
import type { AccessStep, Step } from "../golden/prediction.js";
import type { Design } from "../src/contracts/design.js";
import type { BenchRecord, BenchTransaction } from "./script.js";

/** Cycles by which an acceptance can be late before the design counts as hung. */
const patience = 1000;

/** The lowest bits of a record. One that is of no kind ends the run. */
const flags = [
  ...["is_access", "is_command", "is_mode", "is_push", "is_pop"],
  ...["is_write", "saves", "drops", "single", "opens_window"],
];

/** Less than half of what the driver's queues hold. */
const mostFollowers = 100;

/** The first byte of a line. That of an answer is the number of its request, modulo this. */
const lineTag = 64;

/** The parts of a record, each in whole bytes. */
type Field = keyof ReturnType<typeof widthsOf>;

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

/** The width of each field, highest first. It is 0 if this cache has no use for it. */
function widthsOf({ wordBytes, wordBits, traits }: Design) {
  return {
    followers: 8,
    deadline: 64,
    gap: 32,
    cut: 32,
    operand: 64,
    pc: traits.pcBits > 0 ? 32 : 0,
    way: traits.wayHints ? 8 : 0,
    write_fault: traits.errors ? 16 : 0,
    strobes: wordBytes,
    data: wordBits,
    flags: 16,
  };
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

/** How the bench's driver finds the fields of a record, which it reads as one big-endian number. */
export function recordLayout(design: Design): object {
  const spans = spansOf(design);
  const bytes = spans.flags.end;
  const fields = Object.entries(widthsOf(design))
    .filter(([, width]) => width > 0)
    .map(([name, width]) => ({ name, width, lsb: 8 * (bytes - spans[name as Field].end) }));
  return {
    bytes,
    bits: 8 * bytes,
    lineTag,
    fields: [...fields, ...flags.map((name, lsb) => ({ name, width: 1, lsb }))],
  };
}

const bit = Object.fromEntries(flags.map((name, place) => [name, 1 << place]));

const kindFlags: Record<Step["kind"], number> = {
  access: bit.is_access,
  flush: bit.is_command | bit.saves | bit.drops,
  clean: bit.is_command | bit.saves,
  invalidate: bit.is_command | bit.drops,
  mode: bit.is_mode,
  push: bit.is_push,
  pop: bit.is_pop,
};

/**
 * The bench's input. A record is followed by what the bench needs until the next is accepted: the line of each
 * read, behind its injected fault, and with IDs the request that each response answers. The driver takes these
 * in with the record, so they are there in good time.
 */
export class Stimulus {
  private readonly spans: Record<Field, Span>;
  /** A read's strobes and data mean nothing, so they are junk. */
  private readonly junk: Pick<AccessStep<Pieces>, "strobes" | "data">;
  private buffer = Buffer.alloc(1 << 16);
  private view = new DataView(this.buffer.buffer);
  /** Where the record or line that is being put starts, and where it ends. */
  private at = 0;
  private end = 0;
  /** Where the last record starts. More can follow it, so it is held back. */
  private open = 0;

  constructor(private readonly design: Design) {
    const { wordBytes } = design;
    this.spans = spansOf(design);
    this.junk = {
      strobes: toPieces((1n << BigInt(wordBytes)) - 1n),
      data: toPieces(BigInt(`0x${"a5".repeat(wordBytes)}`)),
    };
  }

  add(transaction: BenchTransaction, record: BenchRecord): void {
    if (transaction.kind === "accept") {
      this.startRecord(transaction.cycle);
      this.addRecord(record);
    } else if (transaction.kind === "read") {
      this.addLine(transaction.data, record.readFault);
    } else if (transaction.kind === "response") {
      if (record.access && this.design.config.idBits > 0)
        this.startFollower((record.access - 1) % lineTag, 0);
    } else if (transaction.kind === "end") {
      this.startRecord(transaction.cycle);
      this.open = this.end;
    }
  }

  /** They are valid until `clear`. */
  records(): Buffer {
    return this.buffer.subarray(0, this.open);
  }

  clear(): void {
    const kept = this.buffer.copy(this.buffer, 0, this.open, this.end);
    this.buffer.fill(0, kept, this.end);
    this.open = 0;
    this.end = kept;
  }

  private startRecord(accepted: number): void {
    this.extend(this.spans.flags.end);
    this.open = this.at;
    this.putNumber(this.spans.deadline, accepted + patience);
  }

  private addRecord({ step, endedWindows, cut, writeFault }: BenchRecord): void {
    const { spans, junk } = this;
    let raised = kindFlags[step.kind] | (endedWindows ? bit.opens_window : 0);
    if (step.gap > 0) this.putNumber(spans.gap, step.gap);
    if (cut > 0) this.putNumber(spans.cut, cut);
    if (writeFault > 0) this.putNumber(spans.write_fault, writeFault);
    if (step.kind === "access") {
      if (step.write) raised |= bit.is_write;
      this.putPieces(spans.operand, shiftedDown(step.address, this.design.wordOffsetBits));
      if (spans.pc.bytes > 0) this.putNumber(spans.pc, pieceOf(step.pc ?? zero, 0));
      if (spans.way.bytes > 0) this.putNumber(spans.way, step.way ?? 0);
      this.putPieces(spans.strobes, step.write ? step.strobes : junk.strobes);
      this.putPieces(spans.data, step.write ? step.data : junk.data);
    } else if (step.kind === "mode" || step.kind === "push") {
      this.putNumber(spans.operand, step.mode);
    } else if (step.kind !== "pop" && step.address) {
      raised |= bit.single;
      this.putPieces(spans.operand, step.address);
    }
    this.putNumber(spans.flags, raised);
  }

  private addLine(line: bigint, fault: number): void {
    const { lineBytes } = this.design;
    this.startFollower(lineTag, 2 + lineBytes);
    this.view.setUint16(this.at + 1, fault);
    this.putPieces({ bytes: lineBytes, end: 3 + lineBytes }, toPieces(line));
  }

  private startFollower(tag: number, bytes: number): void {
    if (this.buffer[this.open]++ === mostFollowers) throw new Error("Too much happens between two requests.");
    this.extend(1 + bytes);
    this.buffer[this.at] = tag;
  }

  private extend(bytes: number): void {
    this.at = this.end;
    this.end += bytes;
    if (this.end <= this.buffer.length) return;
    const full = this.buffer;
    this.buffer = Buffer.alloc(2 * this.end);
    this.view = new DataView(this.buffer.buffer);
    full.copy(this.buffer);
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
