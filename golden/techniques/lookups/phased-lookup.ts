import { type Probe, Reach } from "../../core/probe.js";
import type { Request } from "../../core/request.js";
import { HomeLookup } from "../home/home-lookup.js";

/** Reads every tag and no data, so that each read hit has a follow-up. */
export class PhasedLookup extends HomeLookup {
  override readonly steady = false;

  override first({ home }: Request, probe: Probe): void {
    probe.aim(Reach.Primary, this.index.setOf(home), this.allWays, 0);
  }
}
