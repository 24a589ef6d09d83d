/** Turns a program's references into the lines of a native trace. */

export type Kind = "i" | "r" | "w";

const LINE_BYTES = 64;
const CACHE_LINES = (32 * 1024) / LINE_BYTES;
const EMPTY = -1;

/** Keeps the first `length` records that follow `skip` instructions. */
export abstract class Recorder {
  readonly records: string[] = [];
  /** Instructions since the skipped ones, which are below 1. It stops with the last record. */
  instructions: number;

  constructor(
    readonly name: string,
    skip: number,
    private readonly length: number,
  ) {
    this.instructions = -skip;
  }

  get full(): boolean {
    return this.records.length === this.length;
  }

  see(kind: Kind, address: number, size: number): void {
    if (this.full) return;
    if (kind === "i") this.instructions++;
    this.reference(kind, address, size);
  }

  protected get recording(): boolean {
    return this.instructions > 0 && !this.full;
  }

  protected abstract reference(kind: Kind, address: number, size: number): void;
}

/** Records every reference, with its instruction's address on each read and write. */
export class Unfiltered extends Recorder {
  private pc = 0;

  protected reference(kind: Kind, address: number, size: number): void {
    if (kind === "i") this.pc = address;
    if (!this.recording) return;
    const pc = kind === "i" ? "" : ` pc=${this.pc.toString(16)}`;
    this.records.push(`${kind} ${address.toString(16)} ${size.toString(16)}${pc}`);
  }
}

class DirectMapped {
  readonly lines = new Float64Array(CACHE_LINES).fill(EMPTY);
  readonly dirty = new Uint8Array(CACHE_LINES);
}

/** Records what direct-mapped, write-back, write-allocate instruction and data caches send on. */
export class Filtered extends Recorder {
  private readonly instructionCache = new DirectMapped();
  private readonly dataCache = new DirectMapped();
  private lastSentAt = 0;

  protected reference(kind: Kind, address: number, size: number): void {
    const { lines, dirty } = kind === "i" ? this.instructionCache : this.dataCache;
    for (let line = Math.floor(address / LINE_BYTES); line * LINE_BYTES < address + size; line++) {
      const set = line % CACHE_LINES;
      if (lines[set] !== line) {
        if (dirty[set]) this.send("w", lines[set]);
        this.send(kind === "i" ? "i" : "r", line);
        lines[set] = line;
        dirty[set] = 0;
      }
      if (kind === "w") dirty[set] = 1;
    }
  }

  private send(kind: Kind, line: number): void {
    if (!this.recording) return;
    const gap = this.instructions - this.lastSentAt;
    const record = `${kind} ${(line * LINE_BYTES).toString(16)} ${LINE_BYTES.toString(16)}`;
    this.records.push(gap === 0 ? record : `${record} gap=${gap}`);
    this.lastSentAt = this.instructions;
  }
}
