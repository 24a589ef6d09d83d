import { entryBits, Field } from "../../kernels/layout/repeated-hits.js";
import { Op } from "../../src/trace/batch.js";
import type { Parts } from "../core/parts.js";
import type { Probe } from "../core/probe.js";
import type { Request } from "../core/request.js";
import { SetList } from "../core/set-list.js";
import { hasWay } from "../core/way-mask.js";
import { countProbes } from "./counting.js";
import type { Repeater } from "./repeater.js";

const reading = (1 << Op.Read) | (1 << Op.Fetch);
const anyReference = reading | (1 << Op.Write);

/**
 * The last primary hit in each row of the banks, and the probes for it that are still to be counted.
 * A line never leaves its row, so an entry holds until its row is used otherwise or there is a change.
 */
export class RecentHits {
  private readonly entries: Int32Array;
  private readonly countsWrites: boolean;
  private readonly rowsInUse: SetList;

  constructor(
    private readonly parts: Parts,
    { entries, countsWrites }: Repeater,
  ) {
    this.entries = entries;
    this.countsWrites = countsWrites;
    this.rowsInUse = new SetList(parts.design.rows);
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
    // A probe that fills a buffer reads the data, even for a write.
    if (this.parts.buffer === undefined) entries[at + Field.TagOnlyProbes] += writes;
    entries[at + Field.Writes] = 0;
    entries[at + Field.BytesWritten] = 0;
  }

  private countProbes(at: number): void {
    const { entries } = this;
    const probes = entries[at + Field.Probes];
    countProbes(
      this.parts,
      entries[at + Field.Set],
      entries[at + Field.TagWays],
      probes,
      entries[at + Field.DataWays],
      probes - entries[at + Field.TagOnlyProbes],
    );
    entries[at + Field.Probes] = 0;
    entries[at + Field.TagOnlyProbes] = 0;
  }
}
