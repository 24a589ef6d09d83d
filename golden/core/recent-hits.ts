import { Op } from "../../src/trace/batch.js";
import { countOnes } from "./bits.js";
import type { Parts } from "./parts.js";
import type { Probe } from "./probe.js";
import type { Request } from "./request.js";
import { SetList } from "./set-list.js";
import { hasWay } from "./way-mask.js";

/** The fields of an entry, which has room for 1 << `entryBits`. */
export const Field = {
  Low: 0,
  High: 1,
  /** A bit for each `Op` that can repeat this hit. An empty entry has none. */
  Takes: 2,
  Key: 3,
  Probes: 4,
  /** Probes that read no data. */
  TagOnlyProbes: 5,
  /** Writes that are still to be carried out, and their bytes. */
  Writes: 6,
  BytesWritten: 7,
  Set: 8,
  Way: 9,
  TagWays: 10,
  DataWays: 11,
} as const;
export const entryBits = 4;

const reading = (1 << Op.Read) | (1 << Op.Fetch);
const anyReference = reading | (1 << Op.Write);

/**
 * The last primary hit in each row of the banks, and the probes for it that are still to be counted.
 * A line never leaves its row, so an entry holds until its row is used otherwise or there is a change.
 */
export class RecentHits {
  readonly entries: Int32Array;
  /** Whether a write to a dirty line changes nothing but counts. */
  readonly countsWrites: boolean;
  private readonly rowsInUse: SetList;

  constructor(private readonly parts: Parts) {
    const { design, buffer } = parts;
    this.entries = new Int32Array(design.rows << entryBits);
    this.countsWrites = buffer === undefined && design.config.writePolicy === "write-back";
    this.rowsInUse = new SetList(design.rows);
  }

  /** Whether an entry for this hit would take a write. */
  takesWrites({ set, way }: Probe): boolean {
    return !this.countsWrites || hasWay(this.parts.lines.dirtyWays(set), way);
  }

  remember(row: number, { low, high, home }: Request, found: Probe): void {
    const { entries } = this;
    const at = row << entryBits;
    if (entries[at + Field.Writes] !== 0) this.countWrites(at);
    // Hits that take turns in a set are probed alike, so their counts can wait together.
    const alike =
      entries[at + Field.Takes] !== 0 &&
      entries[at + Field.Set] === found.set &&
      entries[at + Field.TagWays] === found.tagWays &&
      entries[at + Field.DataWays] === found.dataWays;
    if (!alike) this.reopen(row, found);
    entries[at + Field.Low] = low;
    entries[at + Field.High] = high;
    entries[at + Field.Way] = found.way;
    entries[at + Field.Takes] = this.takesWrites(found) ? anyReference : reading;
    entries[at + Field.Key] = this.parts.buffer?.keyOf(home, found.set) ?? 0;
  }

  forget(row: number): void {
    const { entries } = this;
    const at = row << entryBits;
    if (entries[at + Field.Writes] !== 0) this.countWrites(at);
    if (entries[at + Field.Probes] !== 0) this.countProbes(at);
    entries[at + Field.Takes] = 0;
  }

  forgetAll(): void {
    this.rowsInUse.sweep((row) => {
      this.forget(row);
      return false;
    });
  }

  private reopen(row: number, { set, tagWays, dataWays }: Probe): void {
    const { entries } = this;
    const at = row << entryBits;
    this.forget(row);
    entries[at + Field.Set] = set;
    entries[at + Field.TagWays] = tagWays;
    entries[at + Field.DataWays] = dataWays;
    this.rowsInUse.add(row);
  }

  private countWrites(at: number): void {
    const { entries } = this;
    const writes = entries[at + Field.Writes];
    const bytes = entries[at + Field.BytesWritten];
    this.parts.lines.writeAgain(entries[at + Field.Set], entries[at + Field.Way], writes, bytes);
    entries[at + Field.TagOnlyProbes] += writes;
    entries[at + Field.Writes] = 0;
    entries[at + Field.BytesWritten] = 0;
  }

  private countProbes(at: number): void {
    const { entries } = this;
    const { lines, ledger } = this.parts;
    const ways = entries[at + Field.TagWays];
    const dataWays = entries[at + Field.DataWays];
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
