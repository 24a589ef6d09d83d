import { countOnes } from "./bits.js";
import type { Parts } from "./parts.js";
import type { Probe } from "./probe.js";
import type { Request } from "./request.js";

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
 * A line never leaves its row, so an entry holds until its row is used otherwise or the mode changes.
 */
export class RecentHits {
  readonly entries: Int32Array;

  constructor(private readonly parts: Parts) {
    this.entries = new Int32Array(parts.design.rows << entryBits);
  }

  remember(row: number, { low, high, home }: Request, { set, way, tagWays }: Probe): void {
    const { entries } = this;
    const at = row << entryBits;
    // Hits that take turns in a set are probed alike, so their counts can wait together.
    if (entries[at + Field.Set] !== set || entries[at + Field.TagWays] !== tagWays) this.forget(row);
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
    for (let row = 0; row < this.parts.design.rows; row++) this.forget(row);
  }

  private count(at: number): void {
    const { entries } = this;
    const { lines, ledger } = this.parts;
    const ways = entries[at + Field.TagWays];
    const probes = entries[at + Field.Probes];
    const dataProbes = probes - entries[at + Field.TagOnlyProbes];
    lines.tags.read(entries[at + Field.Set], ways, probes);
    lines.data.read(entries[at + Field.Set], ways, dataProbes);
    ledger.counts.primaryWays += probes * countOnes(ways);
    ledger.counts.dataWays += dataProbes * countOnes(ways);
    entries[at + Field.Probes] = 0;
    entries[at + Field.TagOnlyProbes] = 0;
  }
}
