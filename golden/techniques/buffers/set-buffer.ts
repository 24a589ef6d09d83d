import type { Design } from "../../../src/config/design.js";
import type { Flops, Ledger } from "../../core/ledger.js";
import type { Lines } from "../../core/lines.js";
import { Patch } from "../../core/patch.js";
import type { ProbeBuffer } from "../../core/seams.js";
import { lowestWay, type WayMask, withoutLowest } from "../../core/way-mask.js";
import { LabBits } from "./lab-bits.js";

/** Answers from the SRAMs' held outputs, and keeps the bytes written since they were read. */
export class SetBuffer implements ProbeBuffer {
  private readonly lab: LabBits;
  /** A steered probe reads the ways of one home only, so then the LAB bits belong to homes. */
  private readonly byHome: boolean;
  private readonly writesBack: boolean;
  /** Which bytes are marked matters only to a drain or to a model with data. */
  readonly keepsBytes: boolean;
  private readonly markBits: number;
  private readonly written: Patch[];
  private markedWays: WayMask = 0;
  private set = 0;
  private readonly flops: Flops;

  constructor(
    { config, sets, ways, lineBytes }: Design,
    private readonly ledger: Ledger,
    private readonly lines: Lines,
  ) {
    this.lab = new LabBits(sets, ledger);
    this.byHome = config.levels?.steer ?? false;
    this.writesBack = config.setBuffer === "write-back";
    this.keepsBytes = this.writesBack || lines.contents !== undefined;
    this.markBits = ways * lineBytes;
    this.written = Array.from({ length: ways }, () => new Patch(lineBytes));
    this.flops = ledger.flops("set_buffer", ways, 9 * lineBytes);
  }

  get held(): number {
    return this.lab.zero;
  }

  keyOf(home: number, set: number): number {
    return this.byHome ? home : set;
  }

  probed(answered: number, followed: number, key: number, set: number): number {
    this.ledger.counts.setBufferHits += answered;
    if (followed === 0) return 0;
    const marked = this.markedWays !== 0;
    if (marked) this.clearMarks();
    this.lab.select(key, followed);
    this.set = set;
    return marked && this.writesBack ? 1 : 0;
  }

  write(way: number, patch: Patch): boolean {
    const { flops } = this;
    flops.writeBits(9 * patch.count, flops.countsFlips ? this.written[way].flipsToAbsorb(patch) : 0);
    if (patch.count > 0) this.markedWays |= 1 << way;
    if (patch.count > 0 && this.keepsBytes) this.written[way].absorb(patch);
    return !this.writesBack;
  }

  takeMarks(): boolean {
    const marked = this.markedWays !== 0;
    this.markedWays = 0;
    return marked;
  }

  giveMarks(clearings: number, leavesMarks: boolean): void {
    this.flops.writeBits(clearings * this.markBits, 0, clearings);
    // With no bytes kept, any way stands for those that were written.
    this.markedWays = leavesMarks ? 1 : 0;
  }

  wroteAgain(writes: number, bytes: number): void {
    this.flops.writeBits(9 * bytes, 0, writes);
  }

  overlay(way: number, line: Uint8Array): void {
    this.written[way].applyTo(line);
  }

  giveUp(): void {
    if (this.markedWays !== 0) this.clearMarks();
    this.lab.setAll();
  }

  gaveUpAgain(times: number): void {
    this.lab.setAllAgain(times);
  }

  /** A write-back buffer is drained first. */
  private clearMarks(): void {
    let marks = 0;
    for (let rest = this.markedWays; rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      if (this.writesBack) this.lines.writeBytes(this.set, way, this.written[way]);
      marks += this.written[way].count;
      this.written[way].clear();
    }
    this.markedWays = 0;
    this.flops.writeBits(this.markBits, marks);
  }
}
