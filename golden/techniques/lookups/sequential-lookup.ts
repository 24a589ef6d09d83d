import { type Probe, Reach } from "../../core/probe.js";
import type { Request } from "../../core/request.js";
import { HomeLookup } from "../home/home-lookup.js";

/** Reads one way at a time, from way 0 up. */
export class SequentialLookup extends HomeLookup {
  override first({ home }: Request, probe: Probe): void {
    probe.aim(Reach.Primary, this.index.setOf(home), 1);
  }

  override next(_request: Request, probe: Probe): boolean {
    const way = (2 << probe.position++) & this.allWays;
    if (way !== 0) probe.aim(Reach.Primary, probe.set, way);
    return way !== 0;
  }
}
