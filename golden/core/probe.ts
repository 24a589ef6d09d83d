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
  /** Whether a `LineLatch` answered. */
  latched = false;
  /** The ways whose data rows were usable when it went ahead. */
  usable: WayMask = -1;

  restart(wantsData: boolean): void {
    this.wantsData = wantsData;
    this.position = 0;
    this.way = noWay;
    this.latched = false;
    this.usable = -1;
  }

  /** Reads the tags of these ways, and if it is wanted the data of all or some of them. */
  aim(reach: Reach, set: number, ways: WayMask, dataWays: WayMask = ways): void {
    this.reach = reach;
    this.set = set;
    this.tagWays = ways;
    this.dataWays = this.wantsData ? dataWays : 0;
  }

  /** Leaves out the rows that are not usable. */
  keepTo(usable: WayMask, tagsToo: boolean): void {
    this.usable = usable;
    this.dataWays &= usable;
    if (tagsToo) this.tagWays &= usable;
  }
}
