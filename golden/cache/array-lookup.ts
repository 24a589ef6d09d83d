import { type ArrayLookup, noWay, Outcome, type WayMask } from "../../src/common/model.js";

export class Lookup implements ArrayLookup {
  outcome: Outcome = Outcome.Primary;
  set = 0;
  tagWays: WayMask = 0;
  dataWays: WayMask = 0;
  way = noWay;
  buffered = false;
  position = 0;
  /** The ways whose data rows were not usable when it went ahead. */
  unusable: WayMask = 0;
  private wantsData = false;

  restart(wantsData: boolean): void {
    this.wantsData = wantsData;
    this.position = 0;
    this.way = noWay;
    this.buffered = false;
  }

  aim(outcome: Outcome, set: number, tagWays: WayMask, dataWays: WayMask = tagWays): void {
    this.outcome = outcome;
    this.set = set;
    this.tagWays = tagWays;
    this.dataWays = this.wantsData ? dataWays : 0;
  }
}
