import type { Basics } from "../../core/parts.js";
import { type Probe, Reach } from "../../core/probe.js";
import type { Request } from "../../core/request.js";
import { HomeLookup } from "../home/home-lookup.js";
import type { LimitFlags } from "./limit-flags.js";

/** Reads the ways whose limit flag is set. A miss there sets them all, and reads the others. */
export class LimitedLookup extends HomeLookup {
  override readonly steady = false;

  constructor(
    basics: Basics,
    private readonly flags: LimitFlags,
  ) {
    super(basics);
  }

  override first({ home }: Request, probe: Probe): void {
    const set = this.index.setOf(home);
    probe.aim(Reach.Primary, set, this.flags.limit[set]);
  }

  override next(_request: Request, probe: Probe): boolean {
    const others = this.allWays & ~this.flags.limit[probe.set];
    if (others === 0) return false;
    this.flags.lift(probe.set);
    probe.aim(Reach.Primary, probe.set, others);
    return true;
  }
}
