import { entryBits, Field } from "../../kernels/hits/layout.js";
import type { Cursor } from "../core/cursor.js";
import type { Parts } from "../core/parts.js";
import type { Probe } from "../core/probe.js";
import { SetList } from "../core/set-list.js";
import { hasWay } from "../core/way-mask.js";
import { countAccesses, countProbes } from "./counting.js";
import { type HitKernel, rowsOf } from "./hit-kernel.js";

/** The kernel's entries, where the model fills them and counts what they have taken. */
export class RecentHits {
  private readonly entries: Int32Array;
  private readonly countsWrites: boolean;
  private readonly cursor: Cursor;
  private readonly offsetMask: number;
  private readonly rowsInUse: SetList;

  constructor(
    private readonly parts: Parts,
    { entries, cursor, countsWrites }: HitKernel,
  ) {
    this.entries = entries;
    this.countsWrites = countsWrites;
    this.cursor = cursor;
    this.offsetMask = parts.design.lineBytes - 1;
    this.rowsInUse = new SetList(rowsOf(parts.design));
  }

  /** Whether an entry for this hit would take a write. */
  takesWrites({ set, way }: Probe): boolean {
    return !this.countsWrites || hasWay(this.parts.lines.dirtyWays(set), way);
  }

  /** Of the cursor's next access. */
  remember(row: number, home: number, found: Probe): void {
    const { entries, cursor } = this;
    const at = row << entryBits;
    if (entries[at + Field.Writes] !== 0) this.count(at);
    // Hits that take turns in a set are probed alike, so their reads can wait together.
    const alike =
      entries[at + Field.ReadLow] !== 0 &&
      entries[at + Field.Set] === found.set &&
      entries[at + Field.TagWays] === found.tagWays &&
      entries[at + Field.DataWays] === found.dataWays;
    if (!alike) this.reopen(row, found);
    const low = cursor.addressLow[cursor.at] | this.offsetMask;
    const high = cursor.addressHigh[cursor.at] | 0;
    entries[at + Field.ReadLow] = low;
    entries[at + Field.ReadHigh] = high;
    // No line's last byte has a low half of 0.
    entries[at + Field.WriteLow] = this.takesWrites(found) ? low : 0;
    entries[at + Field.WriteHigh] = high;
    entries[at + Field.Way] = found.way;
    entries[at + Field.Key] = this.parts.buffer?.keyOf(home, found.set) ?? 0;
  }

  forget(row: number): void {
    const { entries } = this;
    const at = row << entryBits;
    if ((entries[at + Field.Reads] | entries[at + Field.Writes]) !== 0) this.count(at);
    entries[at + Field.ReadLow] = 0;
    entries[at + Field.WriteLow] = 0;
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

  private count(at: number): void {
    const { entries, parts } = this;
    const set = entries[at + Field.Set];
    const reads = entries[at + Field.Reads];
    const writes = entries[at + Field.Writes];
    const probes = parts.buffer === undefined ? reads + writes : entries[at + Field.Probes];
    // A probe that fills a buffer reads the data, even for a write.
    const dataProbes = parts.buffer === undefined ? reads : probes;
    countAccesses(parts, reads, writes);
    countProbes(parts, set, entries[at + Field.TagWays], probes, entries[at + Field.DataWays], dataProbes);
    if (writes !== 0 && this.countsWrites) {
      parts.lines.writeAgain(set, entries[at + Field.Way], writes, entries[at + Field.BytesWritten]);
      parts.buffer?.wroteAgain(writes, entries[at + Field.BytesWritten]);
    }
    entries[at + Field.Reads] = 0;
    entries[at + Field.Writes] = 0;
    entries[at + Field.BytesWritten] = 0;
    entries[at + Field.Probes] = 0;
  }
}
