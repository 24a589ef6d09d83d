import type { LevelsConfig } from "../../../src/config/types.js";
import type { Clock } from "../../core/clock.js";
import type { Lines } from "../../core/lines.js";
import type { Basics } from "../../core/parts.js";
import type { RowTally } from "../../core/row-tally.js";
import type { Sleepers } from "../../core/seams.js";

const noSet = -1;

/** Keeps the upper banks asleep, and wakes one of their sets at a time. */
export class Waker implements Sleepers {
  readonly wakeCycles: number;
  private readonly clock: Clock;
  private readonly lines: Lines;
  private readonly tally: RowTally;
  /** How many sets wake together: one, or a bank. */
  private readonly span: number;
  private awakeSets: number;
  private wokenSet = noSet;

  constructor({ design, clock, ledger, lines }: Basics, { wake, wakeCycles }: LevelsConfig) {
    this.wakeCycles = wakeCycles;
    this.clock = clock;
    this.lines = lines;
    this.tally = ledger.tally("sleep", true);
    this.span = wake === "bank" ? design.rows : 1;
    this.awakeSets = design.sets;
  }

  need(set: number): number {
    if (set < this.awakeSets || set === this.wokenSet) return 0;
    this.release();
    this.wokenSet = set;
    const first = set & -this.span;
    this.tally.wake(first, first + this.span, this.lines.allWays, this.clock.now);
    this.lines.watcher?.wake(set, true);
    return this.wakeCycles;
  }

  isWoken(set: number): boolean {
    return set === this.wokenSet;
  }

  release(): void {
    if (this.wokenSet === noSet) return;
    const first = this.wokenSet & -this.span;
    this.tally.rest(first, first + this.span, this.lines.allWays, this.clock.now);
    this.lines.watcher?.wake(this.wokenSet, false);
    this.wokenSet = noSet;
  }

  wokeAgain(set: number, wakes: number, cycles: number): void {
    this.tally.add(set, set + this.span, -cycles, wakes);
  }

  /** From the next cycle, the sets below this one are awake and the rest asleep. */
  keepAwake(sets: number): void {
    const { tally, lines, awakeSets } = this;
    if (sets < awakeSets) tally.rest(sets, awakeSets, lines.allWays, this.clock.now + 1);
    else tally.wake(awakeSets, sets, lines.allWays, this.clock.now + 1);
    this.awakeSets = sets;
    lines.watcher?.keepAwake(sets);
  }
}
