import type { Lines } from "../core/lines.js";
import type { Request } from "../core/request.js";
import { leavesCache, type Placement, type Replacement } from "../core/seams.js";
import { noWay } from "../core/way-mask.js";

/** An ordinary cache's placement: a line goes into its home set, and what it displaces leaves. */
export class HomePlacement implements Placement {
  constructor(
    private readonly lines: Lines,
    private readonly replacement: Replacement,
  ) {}

  setFor(request: Request): number {
    return request.home;
  }

  pick(set: number): number {
    const free = this.lines.freeWay(set);
    return free === noWay ? this.replacement.victim(set) : free;
  }

  nextSet(): number {
    return leavesCache;
  }
}
