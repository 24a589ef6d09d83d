import { MissKind } from "../../kernels/hits/layout.js";
import type { Access } from "../../src/common/model.js";
import type { TestBench } from "../bench/test-bench.js";
import { newAccess } from "../engine/port.js";

/** What one access of some class takes, and what it adds to a snapshot of the activity counters. */
export interface Cost {
  readonly cycles: number;
  readonly counts: readonly number[];
}

/** The counts that depend on the ways that an access reads. Like the SRAMs' own, they are left out of costs. */
const wayCounts = ["primaryWays", "dataWays"] as const;

/** Learns what accesses cost by playing them on a spare model of the cache, in which no interval ends. */
export class Costs {
  /** Of hits on the line that was last hit. The write is of no bytes, and each adds `byte`. */
  readonly read: Cost;
  readonly write: Cost;
  readonly byte: Cost;
  /** The part of a hit that is the replacement policy's and the observers'. */
  readonly use: Cost;
  /** Whether such a read needs a second lookup for its data. */
  readonly followsUp: boolean;
  private readonly access: Access;

  constructor(private readonly bench: TestBench) {
    const { path } = bench.cache;
    const extraLookups = path.counters.counter("extraProbes");
    this.access = newAccess(path.design);
    this.play();
    this.play();
    extraLookups.value = 0;
    this.read = this.measure(() => this.play());
    this.followsUp = extraLookups.value > 0;
    this.write = this.measure(() => this.play(0));
    const { counts } = this.measure(() => this.play(1));
    this.byte = { cycles: 0, counts: counts.map((count, at) => count - this.write.counts[at]) };
    this.use = this.measure(() => path.use(0, path.lines.match(0, path.lines.allWays, this.access)));
  }

  /** By `2 × MissKind`, plus 1 with a dirty victim. A miss that writes no line is left out. */
  measureMisses(): (Cost | undefined)[] {
    const { ways, lineBytes, config } = this.bench.cache.path.design;
    const bytesOf = { [MissKind.Read]: undefined, [MissKind.Write]: 1, [MissKind.WholeLine]: lineBytes };
    return Object.values(bytesOf).flatMap((bytes) =>
      [false, true].map((dirty) => {
        if (bytes !== undefined && !config.writeAllocate) return undefined;
        for (let way = 0; way < ways; way++) {
          this.playNewLine();
          if (dirty) this.play(1);
        }
        return this.measure(() => this.playNewLine(bytes));
      }),
    );
  }

  /** A read, or a write of so many bytes. Every line here is in set 0. */
  private play(bytes?: number): void {
    const { access } = this;
    access.write = bytes !== undefined;
    access.patch.count = bytes ?? 0;
    access.patch.end = access.patch.count;
    this.bench.access(access, 0);
  }

  private playNewLine(bytes?: number): void {
    this.access.high++;
    this.play(bytes);
  }

  private measure(play: () => void): Cost {
    const { scheduler, counters } = this.bench.cache.path;
    const snapshot = (): number[] => {
      for (const name of wayCounts) counters.counter(name).value = 0;
      return counters.snapshot();
    };
    const [start, before] = [scheduler.now, snapshot()];
    play();
    return { cycles: scheduler.now - start, counts: snapshot().map((count, at) => count - before[at]) };
  }
}
