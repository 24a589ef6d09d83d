import { countOnes } from "./bits.js";
import type { Parts } from "./parts.js";
import type { Probe } from "./probe.js";
import type { Request } from "./request.js";
import { SetList } from "./set-list.js";

/** The fields of an entry, of which there are 1 << `entryBits`. One with no tag ways is empty. */
export const Field = {
  Low: 0,
  High: 1,
  Set: 2,
  Way: 3,
  TagWays: 4,
  Probes: 5,
  TagOnlyProbes: 6,
  Key: 7,
} as const;
export const entryBits = 3;

/**
 * The last primary hit in each row of the banks, and the probes for it that are still to be counted.
 * A line never leaves its row, so an entry holds until its row is used otherwise or there is a change.
 */
export class RecentHits {
  readonly entries: Int32Array;
  /** By row. Only counting needs them. */
  private readonly dataWays: Int32Array;
  private readonly rowsInUse: SetList;

  constructor(private readonly parts: Parts) {
    this.entries = new Int32Array(parts.design.rows << entryBits);
    this.dataWays = new Int32Array(parts.design.rows);
    this.rowsInUse = new SetList(parts.design.rows);
  }

  remember(row: number, { low, high, home }: Request, { set, way, tagWays, dataWays }: Probe): void {
    const { entries } = this;
    const at = row << entryBits;
    // Hits that take turns in a set are probed alike, so their counts can wait together.
    const alike = entries[at + Field.Set] === set && entries[at + Field.TagWays] === tagWays;
    if (!alike || this.dataWays[row] !== dataWays) this.reopen(row, dataWays);
    entries[at + Field.Low] = low;
    entries[at + Field.High] = high;
    entries[at + Field.Set] = set;
    entries[at + Field.Way] = way;
    entries[at + Field.TagWays] = tagWays;
    entries[at + Field.Key] = this.parts.buffer?.keyOf(home, set) ?? 0;
  }

  forget(row: number): void {
    const { entries } = this;
    const at = row << entryBits;
    if (entries[at + Field.Probes] !== 0) this.count(at);
    entries[at + Field.TagWays] = 0;
  }

  forgetAll(): void {
    this.rowsInUse.sweep((row) => {
      this.forget(row);
      return false;
    });
  }

  private reopen(row: number, dataWays: number): void {
    this.forget(row);
    this.dataWays[row] = dataWays;
    this.rowsInUse.add(row);
  }

  private count(at: number): void {
    const { entries } = this;
    const { lines, ledger } = this.parts;
    const ways = entries[at + Field.TagWays];
    const dataWays = this.dataWays[at >> entryBits];
    const probes = entries[at + Field.Probes];
    const dataProbes = probes - entries[at + Field.TagOnlyProbes];
    lines.tags.read(entries[at + Field.Set], ways, probes);
    lines.data.read(entries[at + Field.Set], dataWays, dataProbes);
    ledger.counts.primaryWays += probes * countOnes(ways);
    ledger.counts.dataWays += dataProbes * countOnes(dataWays);
    entries[at + Field.Probes] = 0;
    entries[at + Field.TagOnlyProbes] = 0;
  }
}
