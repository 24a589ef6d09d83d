import type { Flops } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { CarriedLine } from "../../core/registers.js";
import { LinePort, type MemoryListener } from "../../surroundings/line-port.js";
import type { StallStream, Stalls } from "../../surroundings/stalls.js";

/** The stalls of so many beats. */
function stallsOf(stream: StallStream | undefined, beats: number): number {
  let cycles = 0;
  if (stream !== undefined) for (let beat = 0; beat < beats; beat++) cycles += stream.draw();
  return cycles;
}

/** The memory port that moves a line as a burst, and whose writes last until their response. */
export class Axi4Memory extends LinePort {
  override readonly storeCycles: number;
  private readonly beats: { line: number; word: number };
  /** Every beat of the last fetch but its last, which goes straight to the fill register. */
  private readonly earlyBeats: Uint8Array;
  private readonly beatFlops: Flops | undefined;

  constructor(basics: Basics, stalls: Stalls | undefined, listener: MemoryListener | undefined) {
    super(basics, stalls, listener);
    const { lineBytes, wordBytes, busBytes } = basics.design;
    const line = lineBytes / busBytes;
    this.beats = { line, word: Math.max(1, wordBytes / busBytes) };
    this.storeCycles = this.beats.word + 1;
    this.earlyBeats = new Uint8Array(lineBytes - busBytes);
    this.beatFlops = line > 1 ? basics.ledger.flops("axi_read_beats", line - 1, 8 * busBytes) : undefined;
  }

  override fetch(line: CarriedLine): void {
    super.fetch(line);
    const { beatFlops, earlyBeats } = this;
    if (beatFlops === undefined) return;
    const later = this.beats.line - 1;
    this.arrival += later + stallsOf(this.stalls?.memoryResponse, later);
    beatFlops.rowWrites += later;
    if (!beatFlops.countsFlips) return;
    const bytes = line.bytes.subarray(0, earlyBeats.length);
    beatFlops.change(earlyBeats, bytes);
    earlyBeats.set(bytes);
  }

  protected override write(size: "line" | "word"): void {
    const { stalls } = this;
    const beats = this.beats[size];
    const address = stallsOf(stalls?.writeAddress, 1);
    const lastBeat = beats - 1 + stallsOf(stalls?.writeBeat, beats);
    const response = Math.max(address, lastBeat) + 1 + stallsOf(stalls?.writeResponse, 1);
    this.clock.now += response + 1;
  }
}
