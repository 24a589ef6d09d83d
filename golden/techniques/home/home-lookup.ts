import type { Basics } from "../../core/parts.js";
import { type Probe, Reach } from "../../core/probe.js";
import type { Request } from "../../core/request.js";
import type { Lookup } from "../../core/seams.js";
import type { SetIndex } from "../../core/set-index.js";
import type { WayMask } from "../../core/way-mask.js";

/** An ordinary cache's lookup: one probe, of every way of the home set. Those that read less extend it. */
export class HomeLookup implements Lookup {
  readonly steady: boolean = true;
  protected readonly allWays: WayMask;
  protected readonly index: SetIndex;

  constructor({ lines, index }: Basics) {
    this.allWays = lines.allWays;
    this.index = index;
  }

  get setMask(): number {
    return this.index.mask;
  }

  first({ home }: Request, probe: Probe): void {
    probe.aim(Reach.Primary, this.index.setOf(home), this.allWays);
  }

  next(_request: Request, _probe: Probe): boolean {
    return false;
  }
}
