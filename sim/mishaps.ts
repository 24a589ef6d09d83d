import type { Prediction, Step } from "../golden/prediction.js";
import type { Pieces } from "../golden/surroundings/pieces.js";
import type { Design } from "../src/config/design.js";
import { mix } from "./values.js";

/** What a reset came in the middle of. */
export type Interruption = "miss" | "move" | "command";

/** For verification: things that go wrong around the cache. */
export interface MishapOptions {
  /** With `memoryPort: axi4`, the probability that a record's fetch fails, and likewise its writes. */
  faults?: number;
  /** Reset the cache after about this many records, again and again. Counting starts afresh each time. */
  resetEvery?: number;
  onReset?(interruption: Interruption): void;
}

/** The AXI responses that memory gives in one record. 0 is OKAY. */
export interface Fault {
  read: number;
  /** The beat of the fetch that gets `read`. */
  beat: number;
  write: number;
}

const slverr = 2;

/** Moves are rare, so that one that comes by is seldom let go. */
const cutChance: Record<Interruption, number> = { miss: 0.05, move: 0.7, command: 0.05 };

function interruptionOf(step: Step<Pieces>, { outcome }: Prediction<Pieces>): Interruption | undefined {
  if (step.kind !== "access") return "command";
  if (outcome === "primary") return undefined;
  return outcome === "miss" ? "miss" : "move";
}

/** Chooses, from the seed, the records that memory fails and those that a reset cuts short. */
export class Mishaps {
  private draws: number;
  private untilReset: number;
  private readonly faults: number;

  constructor(
    private readonly design: Design,
    seed: number,
    private readonly options: MishapOptions,
  ) {
    this.draws = mix(seed ^ 0x5bd1e995);
    this.faults = design.config.memoryPort === "axi4" ? (options.faults ?? 0) : 0;
    this.untilReset = this.nextDistance();
  }

  nextFault(): Fault | undefined {
    if (this.faults === 0) return undefined;
    // SLVERR or DECERR.
    const response = (): number => (this.draw() < this.faults ? slverr + this.below(2) : 0);
    const { lineBytes, busBytes } = this.design;
    return { read: response(), beat: this.below(lineBytes / busBytes), write: response() };
  }

  /** Counts a record, and says for how many the next reset has been due: 1 for the first, 0 if it is not. */
  resetDueFor(): number {
    return Math.max(0, 1 - --this.untilReset);
  }

  /** While a reset is due: the first cycle of reset, if this step is the one to be cut short. */
  cut(step: Step<Pieces>, prediction: Prediction<Pieces>): number | undefined {
    const interruption = interruptionOf(step, prediction);
    if (!interruption || this.draw() >= cutChance[interruption]) return undefined;
    this.untilReset = this.nextDistance();
    this.options.onReset?.(interruption);
    return prediction.accepted + 1 + this.below(prediction.finished - prediction.accepted);
  }

  private nextDistance(): number {
    const { resetEvery } = this.options;
    return resetEvery ? 2 + Math.floor(resetEvery * (0.5 + this.draw())) : Number.POSITIVE_INFINITY;
  }

  private draw(): number {
    return mix(this.draws++) / 2 ** 32;
  }

  private below(limit: number): number {
    return Math.floor(this.draw() * limit);
  }
}
