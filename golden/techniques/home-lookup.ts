import { type Probe, Reach } from "../core/probe.js";
import type { Request } from "../core/request.js";
import type { Lookup } from "../core/seams.js";
import type { WayMask } from "../core/way-mask.js";

/** An ordinary cache's lookup: one probe, of every way of the home set. */
export class HomeLookup implements Lookup {
  constructor(private readonly allWays: WayMask) {}

  first(request: Request, probe: Probe): void {
    probe.aim(Reach.Primary, request.home, this.allWays);
  }

  next(): boolean {
    return false;
  }
}
