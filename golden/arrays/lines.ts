import {
  applyPatch,
  type CacheArray,
  everyWay,
  hasWay,
  type Line,
  type LineAddress,
  type LineStates,
  type LowPowerState,
  lowestWay,
  type Patch,
  type SetStates,
  type SleepPins,
  type WayMask,
} from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";
import type { ActivityCounters } from "./activity-counters.js";
import { Contents } from "./contents.js";
import type { Registers } from "./register-array.js";
import type { SetState } from "./set-state.js";
import { Srams } from "./srams.js";
import { StateTable } from "./state-tables.js";

/** Is told what the SRAMs do in this cycle, to estimate the toggles of their pins. */
export interface SramWatcher extends SleepPins {
  /** Of narrow rows, the one that has this word. */
  read(set: number, tagWays: WayMask, dataWays: WayMask, word: number): void;
  /** Narrow rows after the first follow, each in the result cycle of the one before. */
  readLine(set: number, way: number, withTag: boolean): void;
  /** The way holds its new line. Narrow rows before the last were written in the cycles before. */
  writeLine(set: number, way: number): void;
  writeBytes(set: number, way: number, patch: Patch): void;
}

export function newLine({ lineBytes }: Design): Line {
  return { low: 0, high: 0, dirty: false, bytes: new Uint8Array(lineBytes) };
}

/** The tag, data, valid and dirty arrays: what they hold, and a count of each thing done to them. */
export class Lines implements CacheArray {
  readonly sets: number;
  readonly ways: number;
  readonly allWays: WayMask;
  readonly tags: Srams;
  readonly data: Srams;
  readonly contents: Contents | undefined;
  /** Whether a line's tag shares the low-power state of its data. */
  lowersTags = false;
  watcher: SramWatcher | undefined = undefined;
  private readonly addresses: Int32Array;
  private readonly valid: Int32Array;
  private readonly dirty: Int32Array;
  private readonly validBits: Registers;
  private readonly dirtyBits: Registers | undefined;

  constructor(
    private readonly design: Design,
    readonly state: SetState,
    private readonly counters: ActivityCounters,
    carriesData: boolean,
  ) {
    const { sets, ways } = design;
    const srams = (name: string, bits: number, rowsPerSet: number) =>
      counters.srams(new Srams((bank, way) => `${name}_b${bank}_w${way}`, bits, design, rowsPerSet));
    this.sets = sets;
    this.ways = ways;
    this.allWays = everyWay(ways);
    this.tags = srams("tag", design.tagBits, 1);
    this.data = srams("data", design.dataBits, design.rowsPerLine);
    this.contents = carriesData ? new Contents(design) : undefined;
    this.addresses = state.addresses;
    this.valid = state.valid;
    this.dirty = state.dirty;
    this.validBits = counters.table("valid", sets, ways);
    this.dirtyBits = design.writeBack ? counters.table("dirty", sets, ways) : undefined;
  }

  get sleepPins(): SleepPins | undefined {
    return this.watcher;
  }

  lineStates(state: LowPowerState, { tags }: { tags: boolean }): LineStates {
    const { low } = this.state;
    const meter = this.counters.rowMeter(this.design, state, tags ? [this.tags, this.data] : [this.data]);
    this.lowersTags = tags;
    return {
      lowWays: (set) => low[set],
      lower(set, ways, from) {
        low[set] |= ways;
        meter.changeLines(set, ways, from, 1, 0);
      },
      wake(set, ways, from) {
        low[set] &= ~ways;
        meter.changeLines(set, ways, from, -1, 1);
      },
      handOver(set, ways, from) {
        low[set] &= ~ways;
        meter.changeLines(set, ways, from, -1, 0);
      },
    };
  }

  setStates(state: LowPowerState): SetStates {
    const meter = this.counters.rowMeter(this.design, state, [this.tags, this.data]);
    meter.hasRowPins = this.design.traits.bankWakeCycles === 0;
    return meter;
  }

  /** The valid way among `ways` that holds this line, or `noWay`. */
  match(set: number, ways: WayMask, { low, high }: LineAddress): number {
    const { addresses } = this;
    let matches = 0;
    // No branch on the way that hits: the host would often guess it wrong.
    for (let way = 0, at = (set * this.ways) << 1; way < this.ways; way++, at += 2) {
      matches |= (Math.clz32((addresses[at] ^ low) | (addresses[at + 1] ^ high)) >> 5) << way;
    }
    return lowestWay(matches & ways & this.valid[set]);
  }

  homeOf(set: number, way: number): number {
    return this.addresses[(set * this.ways + way) << 1] & (this.sets - 1);
  }

  /** What the tag SRAM holds, valid or not, with each bit left in its place in the line address. */
  tagOf(set: number, way: number): number[] {
    const { lineAddressBits, tagBits } = this.design;
    const at = (set * this.ways + way) << 1;
    return [this.addresses[at] & (-1 << (lineAddressBits - tagBits)), this.addresses[at + 1]];
  }

  validWays(set: number): WayMask {
    return this.valid[set];
  }

  dirtyWays(set: number): WayMask {
    return this.dirty[set] & this.valid[set];
  }

  waysIndexing(set: number, target: number, sets: number): WayMask {
    const { addresses } = this;
    let ways = 0;
    for (let way = 0, at = (set * this.ways) << 1; way < this.ways; way++, at += 2) {
      ways |= (Math.clz32((addresses[at] & (sets - 1)) ^ target) >> 5) << way;
    }
    return ways & this.valid[set];
  }

  misplacedWays(set: number, sets: number): WayMask {
    return this.valid[set] & ~this.waysIndexing(set, set, sets);
  }

  read(set: number, tagWays: WayMask, dataWays: WayMask, word = 0): void {
    this.tags.read(set, tagWays, 1);
    this.data.read(set, dataWays, 1);
    this.contents?.read(set, dataWays);
    this.watcher?.read(set, tagWays, dataWays, word);
  }

  /** Reads every row of one way's line. */
  readLine(set: number, way: number, withTag: boolean): void {
    if (withTag) this.tags.read(set, 1 << way, 1);
    this.data.read(set, 1 << way, this.design.rowsPerLine);
    this.contents?.read(set, 1 << way);
    this.watcher?.readLine(set, way, withTag);
  }

  /** Copies a way into a register. Its bytes are the SRAM's output, so they must have been read. */
  copyOut(set: number, way: number, line: Line): void {
    const at = (set * this.ways + way) << 1;
    line.low = this.addresses[at];
    line.high = this.addresses[at + 1];
    line.dirty = hasWay(this.dirty[set], way);
    if (this.contents !== undefined) line.bytes.set(this.contents.output(set, way));
  }

  writeLine(set: number, way: number, line: Line): void {
    const at = (set * this.ways + way) << 1;
    this.addresses[at] = line.low;
    this.addresses[at + 1] = line.high;
    this.writeValid(set, this.valid[set] | (1 << way));
    this.setDirty(set, way, line.dirty);
    this.contents?.row(set, way).set(line.bytes);
    this.tags.write(set, way, this.tags.bits, 1);
    this.data.write(set, way, this.design.lineBits, this.design.rowsPerLine);
    this.watcher?.writeLine(set, way);
  }

  writeBytes(set: number, way: number, patch: Patch): void {
    this.changeBytes(set, way, patch);
    this.countBytes(set, way, patch);
  }

  /** The two halves of that, for a write that reads see before it reaches its SRAM. */
  changeBytes(set: number, way: number, patch: Patch): void {
    if (this.contents !== undefined) applyPatch(patch, this.contents.row(set, way));
  }

  countBytes(set: number, way: number, patch: Patch): void {
    this.data.write(set, way, 8 * patch.count, 1);
    this.watcher?.writeBytes(set, way, patch);
  }

  setDirty(set: number, way: number, dirty: boolean): void {
    this.writeDirty(set, dirty ? this.dirty[set] | (1 << way) : this.dirty[set] & ~(1 << way));
  }

  /** One write of the set's valid bits. */
  invalidate(set: number, ways: WayMask): void {
    this.writeValid(set, this.valid[set] & ~ways);
  }

  expire(set: number, ways: WayMask): void {
    this.validBits.flip(this.valid[set], this.valid[set] & ~ways);
    this.valid[set] &= ~ways;
  }

  writeAllValidBits(writes: number): void {
    this.validBits.writeBits(writes * this.sets * this.ways, 0, writes);
  }

  keepInFlops(bits: "valid" | "dirty"): void {
    const array = bits === "valid" ? this.validBits : this.dirtyBits;
    if (array instanceof StateTable) array.isSram = false;
  }

  clear(set: number): void {
    this.writeValid(set, 0);
    this.writeDirty(set, 0);
  }

  private writeValid(set: number, ways: WayMask): void {
    this.validBits.write(this.valid[set], ways);
    this.valid[set] = ways;
  }

  private writeDirty(set: number, ways: WayMask): void {
    this.dirtyBits?.write(this.dirty[set], ways);
    this.dirty[set] = ways;
  }
}
