import type { Access } from "../src/common/model.js";
import type { Activity } from "../src/contracts/activity.js";
import type { Blueprint } from "../src/contracts/technique.js";
import { type Batch, Op } from "../src/trace/batch.js";
import { locate, newAccess } from "./engine/port.js";
import { Player } from "./player.js";

/**
 * Is told of an access that has finished: its place in the batch, its set, and the way that now holds
 * its line. That is -1 after a write miss without `writeAllocate`.
 */
export type AccessObserver = (index: number, set: number, way: number) => void;

/** A run that a profiling pass can watch and take apart. Neither changes the run, but watched accesses do not overlap. */
export class Profiler {
  private readonly player: Player;
  private readonly line: Access;

  constructor(design: Blueprint) {
    this.player = new Player(design);
    this.line = newAccess(design);
  }

  /** From the last mark, or else cycle 0, up to and including the cycle in which the last record finished. */
  get cycles(): number {
    return this.player.bench.cycles;
  }

  /** Plays the records from `start` up to `end`. An observer may read `cycles` and take a `lap`. */
  play(batch: Batch, start: number, end: number, onAccess?: AccessObserver): void {
    const { player, line } = this;
    if (onAccess === undefined) {
      player.play(batch, start, end);
      return;
    }
    const { design, lines, index } = player.bench.cache.path;
    for (let i = start; i < end; i++) {
      player.play(batch, i, i + 1);
      if (batch.op[i] > Op.Fetch) continue;
      player.bench.drain();
      locate(line, batch.addressLow[i] | 0, batch.addressHigh[i] | 0, design.offsetBits);
      const set = index.setOf(line);
      onAccess(i, set, lines.match(set, lines.allWays, line));
    }
  }

  /** The activity since the last lap or mark. The laps of a window add up to its activity. */
  lap(): Activity {
    return this.player.lap();
  }
}
