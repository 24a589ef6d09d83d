import { noWay, type WayMask } from "./way-mask.js";

/** Where a probe looks, and so how an access ends. */
export const Reach = { Primary: 0, Secondary: 1, Sleep: 2, Miss: 3 } as const;
export type Reach = (typeof Reach)[keyof typeof Reach];

/** One look at one set. When a lookup is over, it says where the line was found. */
export class Probe {
  reach: Reach = Reach.Primary;
  set = 0;
  tagWays: WayMask = 0;
  dataWays: WayMask = 0;
  /** Whether this access wants data along with its tags. */
  wantsData = false;
  /** A lookup's own place in its list of probes; 0 at the start of an access. */
  position = 0;
  /** The way whose tag has matched so far. */
  way = noWay;

  restart(wantsData: boolean): void {
    this.wantsData = wantsData;
    this.position = 0;
    this.way = noWay;
  }

  /** Reads the tags of these ways, and their data too if it is wanted. */
  aim(reach: Reach, set: number, ways: WayMask): void {
    this.reach = reach;
    this.set = set;
    this.tagWays = ways;
    this.dataWays = this.wantsData ? ways : 0;
  }
}
