import { longestRun } from "../kernels/hits/layout.js";
import type { Access } from "../src/common/model.js";
import type { Activity, ActivityCounts } from "../src/contracts/activity.js";
import type { Blueprint } from "../src/contracts/technique.js";
import { type Batch, Op } from "../src/trace/batch.js";
import { Cursor } from "./bench/cursor.js";
import type { MemoryListener } from "./bench/main-memory.js";
import { TestBench } from "./bench/test-bench.js";
import type { Command } from "./cache/arbiter.js";
import { locate } from "./engine/port.js";
import { type FastPath, fastPathFor } from "./fast-path/fast-path.js";

/** Plays the records of a trace on a model with no data and no stalls. */
export class Player {
  readonly bench: TestBench;
  private readonly cursor: Cursor;
  private readonly fastPath: FastPath | undefined;

  constructor(
    private readonly design: Blueprint,
    listener?: MemoryListener,
    { fastPath = true } = {},
  ) {
    this.fastPath = fastPath ? fastPathFor(design, listener !== undefined) : undefined;
    this.bench = this.fastPath?.bench ?? new TestBench(design);
    this.bench.memory.listener = listener;
    this.cursor = this.fastPath?.cursor ?? new Cursor(design.lineBytes);
  }

  /** The records from `start` up to `end`. A reference may touch several lines. */
  play(batch: Batch, start: number, end: number): void {
    for (let from = start; from < end; from += longestRun) {
      this.playSome(batch, from, Math.min(end, from + longestRun));
    }
  }

  /** Ends the window with the last record, returns it, and starts the next. */
  mark(): Activity {
    this.fastPath?.settle();
    return this.bench.mark();
  }

  /** The activity since the last lap or mark. Unlike a mark, it does not delay the next record. */
  lap(): Activity {
    this.fastPath?.settle();
    return this.bench.lap();
  }

  /** The window's so far. The model's own lag behind the fast path. */
  counts(): ActivityCounts {
    this.fastPath?.settle();
    return this.bench.cache.path.counters.counts();
  }

  private playSome(batch: Batch, start: number, end: number): void {
    const { bench, fastPath, cursor } = this;
    cursor.load(batch, start, end);
    while (cursor.at < cursor.end) {
      fastPath?.run();
      const { at } = cursor;
      if (at === cursor.end) return;
      if (cursor.op[at] > Op.Fetch) {
        this.command(batch, start + cursor.at++);
        continue;
      }
      const access = bench.blankAccess();
      this.loadAccess(access, batch, start + at);
      bench.access(access, cursor.gap[at]);
      fastPath?.forget(access);
      cursor.advance();
    }
  }

  /** The cursor's next, which is of this record. */
  private loadAccess(access: Access, { pcLow, pcHigh, way }: Batch, i: number): void {
    const { at, op, addressLow, addressHigh, size } = this.cursor;
    const { offsetBits, lineBytes, wordBytes, wordOffsetBits } = this.design;
    const low = addressLow[at] | 0;
    locate(access, low, addressHigh[at] | 0, offsetBits);
    access.word = (low & (lineBytes - 1)) >> wordOffsetBits;
    access.write = op[at] === Op.Write;
    // A fetch with no PC has its address.
    access.pc = op[at] === Op.Fetch && (pcLow[i] | pcHigh[i]) === 0 ? low : pcLow[i] | 0;
    access.hint = Math.max(0, way[i] - 1);
    if (!access.write) return;
    // A write carries the bytes in its first word. They are next to each other, so every strobe stays 1.
    const { patch } = access;
    patch.first = low & (lineBytes - 1);
    patch.count = Math.min(size[at], wordBytes - (low & (wordBytes - 1))) | 0;
    patch.end = patch.first + patch.count;
  }

  private command(batch: Batch, i: number): void {
    if (batch.op[i] === Op.Mark) {
      this.mark();
      return;
    }
    this.fastPath?.forgetAll();
    this.bench.command(this.commandAt(batch, i), batch.gap[i]);
  }

  private commandAt({ op, addressLow, addressHigh, size }: Batch, i: number): Command {
    if (op[i] === Op.Flush) return { kind: "flush" };
    if (op[i] === Op.Mode) return { kind: "mode", mode: size[i] };
    if (op[i] === Op.Push) return { kind: "push", mode: size[i] };
    if (op[i] === Op.Pop) return { kind: "pop" };
    if (op[i] !== Op.CopyBack && op[i] !== Op.Invalidate)
      throw new Error(`The model has no operation ${op[i]}.`);
    const access = this.bench.blankAccess();
    locate(access, addressLow[i] | 0, addressHigh[i] | 0, this.design.offsetBits);
    access.write = false;
    return { kind: op[i] === Op.CopyBack ? "clean" : "invalidate", line: size[i] === 0 ? undefined : access };
  }
}
