import type { Lines } from "../../core/lines.js";
import type { Basics } from "../../core/parts.js";
import type { Probe } from "../../core/probe.js";
import type { Request } from "../../core/request.js";
import { leavesCache, type Placement, type Replacement, type RowPower } from "../../core/seams.js";
import type { SetIndex } from "../../core/set-index.js";
import { noWay } from "../../core/way-mask.js";

/** An ordinary cache's placement: a line goes into its home set, and what it displaces leaves. */
export class HomePlacement implements Placement {
  private readonly lines: Lines;
  private readonly index: SetIndex;

  constructor(
    { lines, index }: Basics,
    private readonly replacement: Replacement,
    /** If given, a pick chooses only among the ways that are usable. */
    private readonly waysOn?: RowPower,
  ) {
    this.lines = lines;
    this.index = index;
  }

  setFor({ home }: Request): number {
    return this.index.setOf(home);
  }

  promotes(_found: Probe): boolean {
    return false;
  }

  pick(set: number, _found: Probe): number {
    const ways = this.waysOn === undefined ? this.lines.allWays : this.waysOn.usable(set);
    const free = this.lines.freeWay(set, ways);
    return free === noWay ? this.replacement.victim(set, ways) : free;
  }

  nextSet(_set: number, _way: number): number {
    return leavesCache;
  }

  age(set: number, way: number, _found: Probe): void {
    this.replacement.put(set, way);
  }
}
