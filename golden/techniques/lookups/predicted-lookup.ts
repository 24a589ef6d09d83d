import type { LookupConfig } from "../../../src/config/types.js";
import type { Basics } from "../../core/parts.js";
import { type Probe, Reach } from "../../core/probe.js";
import type { Request } from "../../core/request.js";
import type { WayMask } from "../../core/way-mask.js";
import { HomeLookup } from "../home/home-lookup.js";

/** Where a guess comes from. */
export interface WaySource {
  /** As for a `Lookup`. */
  readonly steady: boolean;
  guess(request: Request, set: number): number;
}

/** Reads the data of one guessed way first. */
export class PredictedLookup extends HomeLookup {
  override readonly steady: boolean;
  private readonly readsAllTags: boolean;
  private readonly retriesWithData: boolean;
  private guessed: WayMask = 0;

  constructor(
    basics: Basics,
    private readonly source: WaySource,
    probe: LookupConfig<"predicted">["probe"],
  ) {
    super(basics);
    this.steady = source.steady;
    this.readsAllTags = probe === "all-tags";
    this.retriesWithData = probe === "way";
  }

  override first(request: Request, probe: Probe): void {
    const set = this.index.setOf(request.home);
    const guessed = 1 << this.source.guess(request, set);
    this.guessed = guessed;
    probe.aim(Reach.Primary, set, this.readsAllTags ? this.allWays : guessed, guessed);
  }

  override next(_request: Request, probe: Probe): boolean {
    if (this.readsAllTags || probe.position++ > 0) return false;
    const others = this.allWays & ~this.guessed;
    probe.aim(Reach.Primary, probe.set, others, this.retriesWithData ? others : 0);
    return true;
  }
}
