import type { Clock } from "../../core/clock.js";
import type { Basics } from "../../core/parts.js";
import type { Change, Controller } from "../../core/seams.js";
import type { PortWatcher } from "../../core/watchers.js";
import { CycleInterval } from "./cycle-interval.js";

/** A change that asks nothing of the core is done in the cycle after it starts. */
const changeCycles = 2;

/** Has a change pending from the end of every so many cycles, until `settle` is called. */
export abstract class WindowController implements Controller {
  protected readonly clock: Clock;
  private readonly interval: CycleInterval;

  constructor(
    { clock, ledger }: Basics,
    cycles: number,
    private readonly ports: PortWatcher | undefined,
  ) {
    this.clock = clock;
    this.interval = new CycleInterval(ledger, "retention_timer", cycles);
  }

  abstract start(): Change;

  /** Whether every row rests, so that a change would alter nothing. */
  protected abstract isAtRest(): boolean;

  /** Counts what every change writes, whether it alters anything or not. */
  protected abstract countChanges(changes: number): void;

  /** The change that starts now serves every end before this cycle. */
  protected settle(): void {
    this.interval.passEndsBefore(this.clock.now);
    this.countChanges(1);
  }

  responded(): boolean {
    return !this.isPending();
  }

  quietCycles(): number {
    return Math.max(0, this.interval.end - this.clock.now);
  }

  quietResponses(): number {
    return Number.POSITIVE_INFINITY;
  }

  quietHits(): void {}

  isPending(): boolean {
    return this.interval.end < this.clock.now;
  }

  idleUntil(limit: number): number {
    const { interval } = this;
    if (this.isAtRest()) {
      const skipped = interval.passEndsBefore(limit - changeCycles - 1);
      this.countChanges(skipped);
      this.ports?.skipChanges(skipped);
    }
    return Math.min(limit, interval.end + 1);
  }
}
