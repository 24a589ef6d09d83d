import type { Design } from "../src/contracts/design.js";
import { mix } from "./values.js";

/** What a reset came in the middle of. */
export type Interruption = "miss" | "move" | "command";

/** For verification: things that go wrong around the cache. */
export interface FaultOptions {
  /** Where memory can answer with an error: the probability that a record's refill fails, and likewise its writes. */
  faults?: number;
  /** Reset the cache after about this many records, again and again. Counting starts afresh each time. */
  resetEvery?: number;
  onReset?(interruption: Interruption): void;
}

/** Moves are rare, so that one that comes by is seldom let go. */
const cutChance: Record<Interruption, number> = { miss: 0.05, move: 0.7, command: 0.05 };

/** Chooses, from the seed, the transfers that memory fails and the records that a reset cuts short. */
export class FaultInjector {
  private draws: number;
  private untilReset: number;
  private readonly faults: number;
  private readonly beats: number;

  constructor(
    { traits, lineBytes, busBytes }: Design,
    seed: number,
    private readonly options: FaultOptions,
  ) {
    this.draws = mix(seed ^ 0x5bd1e995);
    this.faults = traits.errors ? (options.faults ?? 0) : 0;
    this.beats = lineBytes / busBytes;
    this.untilReset = this.nextDistance();
  }

  /** 0 for none. Otherwise bit 1 is set, bit 0 is random, and above them is the number of a read's beat that fails. */
  nextFault(): number {
    return this.faults > 0 && this.draw() < this.faults ? 2 | this.below(4 * this.beats) : 0;
  }

  /** Counts a record, and says for how many the next reset has been due: 1 for the first, 0 if it is not. */
  resetDueFor(): number {
    return Math.max(0, 1 - --this.untilReset);
  }

  /** While a reset is due: whether it comes in the middle of this. */
  interrupts(interruption: Interruption): boolean {
    if (this.draw() >= cutChance[interruption]) return false;
    this.untilReset = this.nextDistance();
    this.options.onReset?.(interruption);
    return true;
  }

  below(limit: number): number {
    return Math.floor(this.draw() * limit);
  }

  private nextDistance(): number {
    const { resetEvery } = this.options;
    return resetEvery ? 2 + Math.floor(resetEvery * (0.5 + this.draw())) : Number.POSITIVE_INFINITY;
  }

  private draw(): number {
    return mix(this.draws++) / 2 ** 32;
  }
}
