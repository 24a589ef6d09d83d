import type { Basics } from "../../core/parts.js";
import type { Probe } from "../../core/probe.js";
import { leavesCache } from "../../core/seams.js";
import { noWay } from "../../core/way-mask.js";
import { HomePlacement } from "../home/home-placement.js";
import type { Lru } from "../replacement/lru.js";

/** Installs every line into way 0, and moves the line that was there, with its age, to the target. */
export class SequentialPlacement extends HomePlacement {
  private readonly hitsKeepAge: boolean;
  private target = 0;
  /** Whether the next pick is for the line that comes from way 0. */
  private movesOn = false;

  constructor(
    basics: Basics,
    private readonly ages: Lru,
    private readonly promotesHits: boolean,
  ) {
    super(basics, ages);
    this.hitsKeepAge = basics.design.config.replacement === "fifo";
  }

  override promotes({ way }: Probe): boolean {
    return this.promotesHits && way !== 0;
  }

  override pick(set: number, found: Probe): number {
    if (this.movesOn) {
      this.movesOn = false;
      return this.target;
    }
    this.target = found.way === noWay ? super.pick(set, found) : found.way;
    if (this.target !== 0) this.ages.swap(set, 0, this.target);
    return 0;
  }

  override nextSet(set: number, way: number): number {
    this.movesOn = way !== this.target;
    return this.movesOn ? set : leavesCache;
  }

  override age(set: number, way: number, found: Probe): void {
    if (way === 0 && (found.way === noWay || !this.hitsKeepAge)) this.ages.put(set, way);
  }
}
