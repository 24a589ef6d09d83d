import { type Probe, Reach } from "../../core/probe.js";
import type { Request } from "../../core/request.js";
import type { Lookup } from "../../core/seams.js";
import type { WayMask } from "../../core/way-mask.js";
import type { Directory, Levels } from "./levels.js";

/** Looks in the active set, then in the awake partners, then in the sleeping sets from the nearest down. */
export class LevelLookup implements Lookup {
  readonly steady = true;
  /** The directory again, if it narrows every probe and not only the secondary ones. */
  private readonly steering: Directory | undefined;

  constructor(
    private readonly levels: Levels,
    private readonly allWays: WayMask,
    readonly directory: Directory | undefined,
    readonly steers: boolean,
  ) {
    this.steering = steers ? directory : undefined;
  }

  get setMask(): number {
    return this.levels.awakeSets - 1;
  }

  first({ home }: Request, probe: Probe): void {
    const set = this.levels.active(home);
    probe.aim(Reach.Primary, set, this.steer(home, set));
  }

  next({ home }: Request, probe: Probe): boolean {
    const { levels } = this;
    const { mode, count } = levels;
    while (probe.position < count - 1) {
      const position = probe.position++;
      if (mode + position < count) {
        const set = levels.partner(mode + position, home);
        probe.aim(Reach.Secondary, set, this.directory?.waysToRead(home, set) ?? 0);
      } else {
        const set = levels.lower(count - 1 - position, home);
        probe.aim(Reach.Sleep, set, this.steer(home, set));
      }
      if (probe.tagWays !== 0) return true;
    }
    return false;
  }

  private steer(home: number, set: number): WayMask {
    return this.steering === undefined ? this.allWays : this.steering.waysToRead(home, set);
  }
}
