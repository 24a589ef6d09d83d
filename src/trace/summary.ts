import { type Batch, hasAddress, Op } from "./batch.js";

export interface RecordCounts {
  records: number;
  reads: number;
  writes: number;
  fetches: number;
  copyBacks: number;
  invalidates: number;
  flushes: number;
  modes: number;
  pushes: number;
  pops: number;
  branches: number;
  /** The `mem` records. */
  memoryRecords: number;
  /** The sum of all gaps. */
  gapCycles: number;
}

const COUNTED_AS: Record<number, keyof RecordCounts> = {
  [Op.Read]: "reads",
  [Op.Write]: "writes",
  [Op.Fetch]: "fetches",
  [Op.CopyBack]: "copyBacks",
  [Op.Invalidate]: "invalidates",
  [Op.Flush]: "flushes",
  [Op.Mode]: "modes",
  [Op.Push]: "pushes",
  [Op.Pop]: "pops",
  [Op.Branch]: "branches",
  [Op.Memory]: "memoryRecords",
};

export class Census {
  private readonly byOp = new Float64Array(256);
  private gapCycles = 0;
  records = 0;

  add(batch: Batch): void {
    const { count, op, gap } = batch;
    const { byOp } = this;
    if (batch.largestOf(op) > Op.Fetch) for (let index = 0; index < count; index++) byOp[op[index]]++;
    else for (const kind of [Op.Read, Op.Write, Op.Fetch]) byOp[kind] += batch.countOf(kind);
    if (batch.largestOf(gap) > 0) for (let index = 0; index < count; index++) this.gapCycles += gap[index];
    this.records += count;
  }

  get counts(): RecordCounts {
    const kinds = Object.entries(COUNTED_AS).map(([op, name]) => [name, this.byOp[Number(op)]]);
    return { records: this.records, ...Object.fromEntries(kinds), gapCycles: this.gapCycles };
  }
}

export interface FieldCounts {
  /** How many references have each. */
  pc: number;
  way: number;
  data: number;
  disp: number;
  /** How many records have each hint, by its name. */
  hints: Record<string, number>;
  /** The highest core's number plus 1. */
  cores: number;
}

/** Which of the optional fields a trace has. */
export class FieldCensus {
  private readonly sums = { pc: 0, way: 0, data: 0, disp: 0, cores: 1 };
  private readonly hints = new Map<string, number>();

  add({ count, op, pcLow, pcHigh, way, extras }: Batch): void {
    const { sums, hints } = this;
    for (let index = 0; index < count; index++) {
      const isReference = op[index] <= Op.Fetch;
      if (isReference && (pcLow[index] | pcHigh[index]) !== 0) sums.pc++;
      if (way[index] > 0) sums.way++;
      if (!extras) continue;
      if (isReference && extras.dataAt[index] > 0) sums.data++;
      if (extras.displacement[index] > 0) sums.disp++;
      if (extras.core[index] >= sums.cores) sums.cores = extras.core[index] + 1;
      if (index >= extras.hints.length) continue;
      for (const name of extras.hints[index] ?? []) hints.set(name, (hints.get(name) ?? 0) + 1);
    }
  }

  get counts(): FieldCounts {
    return { ...this.sums, hints: Object.fromEntries(this.hints) };
  }
}

const LINE_BYTES = 64;
const GROUP_LINES = 32;
/** Bounds the memory, at 8 GiB of lines that lie together. */
const MAX_GROUPS = 1 << 22;

/** The 64-byte lines that references touch, and the highest byte that any record names. */
export class Footprint {
  bytes = 0;
  isExact = true;
  /** A bit for each line of a group. */
  private readonly groups = new Map<number, number>();
  private highestHigh = 0;
  private highestLow = 0;

  add({ count, op, addressHigh, addressLow, size }: Batch): void {
    for (let i = 0; i < count; i++) {
      if (!hasAddress(op[i]) || size[i] === 0) continue;
      const end = addressLow[i] + size[i] - 1;
      this.reach(addressHigh[i] + Math.floor(end / 2 ** 32), end >>> 0);
      if (op[i] > Op.Fetch) continue;
      for (let line = addressLow[i] >>> 6; line * LINE_BYTES <= end; line++) this.touch(addressHigh[i], line);
    }
  }

  get highestAddress(): bigint {
    return (BigInt(this.highestHigh) << 32n) | BigInt(this.highestLow);
  }

  private reach(high: number, low: number): void {
    if (high < this.highestHigh || (high === this.highestHigh && low <= this.highestLow)) return;
    this.highestHigh = high;
    this.highestLow = low;
  }

  private touch(high: number, line: number): void {
    const group = high * (2 ** 32 / LINE_BYTES / GROUP_LINES) + Math.floor(line / GROUP_LINES);
    const bit = 1 << (line % GROUP_LINES);
    const seen = this.groups.get(group) ?? 0;
    if (seen & bit) return;
    if (seen === 0 && this.groups.size === MAX_GROUPS) {
      this.isExact = false;
      return;
    }
    this.groups.set(group, seen | bit);
    this.bytes += LINE_BYTES;
  }
}
