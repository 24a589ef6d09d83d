import { type Ledger, registerBits } from "../../core/ledger.js";
import type { Reach } from "../../core/probe.js";
import type { Change, Controller } from "../../core/seams.js";
import { Counter } from "./counter.js";

/** Starts a change in the clock's cycle. */
export type Decision = () => Change;

/** Acts at the end of every so many accesses, and may then have a change pending. */
export abstract class AccessController implements Controller {
  /** The responses until the interval ends, the last included. */
  private left: number;
  private decision: Decision | undefined;

  constructor(
    ledger: Ledger,
    timerName: string,
    private readonly length: number,
  ) {
    this.left = length;
    const timer = new Counter(ledger.flops(timerName, 1, registerBits(length - 1)), length);
    ledger.beforeClosing((_end, { accesses }) => timer.advance(accesses));
  }

  /** In the cycle of the interval's last response. Returns the change that is pending from the next. */
  protected abstract endInterval(outcome: Reach): Decision | undefined;

  responded(outcome: Reach): boolean {
    if (--this.left > 0) return true;
    this.left = this.length;
    this.decision = this.endInterval(outcome);
    return false;
  }

  quietCycles(): number {
    return Number.POSITIVE_INFINITY;
  }

  quietResponses(): number {
    return this.left - 1;
  }

  quietHits(hits: number): void {
    this.left -= hits;
  }

  isPending(): boolean {
    return this.decision !== undefined;
  }

  start(): Change {
    const { decision } = this;
    if (decision === undefined) throw new Error("No change is pending.");
    this.decision = undefined;
    return decision();
  }

  idleUntil(limit: number): number {
    return limit;
  }
}
