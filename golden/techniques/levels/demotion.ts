import type { Ledger } from "../../core/ledger.js";
import type { Lines } from "../../core/lines.js";
import { type Probe, Reach } from "../../core/probe.js";
import type { Request } from "../../core/request.js";
import { leavesCache, type Placement } from "../../core/seams.js";
import { noWay, type WayMask } from "../../core/way-mask.js";
import type { Lru } from "../replacement/lru.js";
import type { Levels } from "./levels.js";

/** Puts a line into its active set, and passes what it displaces down through the sleeping levels. */
export class Demotion implements Placement {
  constructor(
    private readonly levels: Levels,
    private readonly lines: Lines,
    private readonly lru: Lru,
    private readonly ledger: Ledger,
  ) {}

  setFor(request: Request): number {
    return this.levels.active(request.home);
  }

  promotes(): boolean {
    return false;
  }

  pick(set: number, found: Probe): number {
    if (found.reach === Reach.Secondary && set === found.set) return found.way;
    const asleep = set >= this.levels.awakeSets;
    if (asleep) this.ledger.counts.demotions++;
    const free = this.lines.freeWay(set, this.lines.allWays);
    if (free !== noWay) return free;
    return this.lru.victim(set, asleep ? this.lines.allWays : this.leastWanted(set, found));
  }

  nextSet(set: number, way: number, found: Probe): number {
    const { levels } = this;
    const home = this.lines.homeOf(set, way);
    const awake = set < levels.awakeSets;
    if (awake && found.reach === Reach.Secondary && levels.mayHold(found.set, home)) return found.set;
    const level = (awake ? levels.mode : levels.levelOf(set)) - 1;
    return level === 0 ? leavesCache : levels.lower(level, home);
  }

  age(set: number, way: number): void {
    this.lru.put(set, way);
  }

  /** In a full active set: the lines that a swap would send where they belong, else any misplaced, else all. */
  private leastWanted(set: number, found: Probe): WayMask {
    const { lines } = this;
    const { awakeSets } = this.levels;
    const swappable = found.reach === Reach.Secondary ? lines.waysIndexing(set, found.set, awakeSets) : 0;
    return swappable || lines.misplacedWays(set, awakeSets) || lines.allWays;
  }
}
