import {
  type Access,
  type Line,
  type LookupBuffer,
  type LookupPolicy,
  leavesCache,
  lowestWay,
  type ModelParts,
  type Observer,
  Outcome,
  type Placement,
  type PowerPolicy,
  patchBits,
  type Replacement,
  type SetIndex,
  type VictimCache,
  type WayMask,
  withoutLowest,
} from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";
import type { ActivityCounters } from "../arrays/activity-counters.js";
import type { Lines } from "../arrays/lines.js";
import type { Registers } from "../arrays/register-array.js";
import type { PresentSet } from "../arrays/state-tables.js";
import type { Scheduler } from "../engine/scheduler.js";
import type { Lookup } from "./array-lookup.js";
import type { Context } from "./context.js";
import { joinObservers } from "./observers.js";

function parallelLookup({ index, array }: Context): LookupPolicy {
  return {
    addressFilter: 0,
    first: (access, lookup) => lookup.aim(Outcome.Primary, index.setOf(access), array.allWays),
  };
}

function homePlacement(cache: Context, { availableWays }: ModelParts): Placement {
  return {
    chooseWay: (set) => cache.chooseVictim(set, availableWays?.(set) ?? cache.array.allWays),
    nextSet: () => leavesCache,
    written: (set, way) => cache.replacement.written?.(set, way),
  };
}

/** What the units of a cache share: its arrays, its wide registers, and the policies that techniques give it. */
export class Datapath {
  readonly design: Design;
  readonly scheduler: Scheduler;
  readonly counters: ActivityCounters;
  readonly lines: Lines;
  readonly index: SetIndex;
  readonly lookup: LookupPolicy;
  readonly commandLookup: LookupPolicy;
  readonly buffer: LookupBuffer | undefined;
  readonly victimCache: VictimCache | undefined;
  readonly placement: Placement;
  readonly replacement: Replacement;
  readonly beforeRefill: ModelParts["beforeRefill"];
  readonly blockedByWrites: readonly ((access: Access) => boolean)[];
  readonly power: readonly PowerPolicy[];
  readonly observer: Observer;
  readonly presentSet: PresentSet | undefined;
  /** From the start of a line's read to its last result cycle. */
  readonly lineReadCycles: number;
  /** The cycles of a line write before its last, in which only narrow rows are written. */
  readonly earlyRowCycles: number;
  private readonly request: Registers;
  private readonly requestData: Registers;
  private readonly fillLine: Registers | undefined;
  private readonly victimLine: Registers | undefined;
  private readonly lineRows: Registers | undefined;

  /** `parts` are what is left of `all` when each has replaced those before it. */
  constructor(cache: Context, parts: ModelParts, all: readonly ModelParts[]) {
    const { design, counters } = cache;
    const parallel = parallelLookup(cache);
    this.design = design;
    this.scheduler = cache.scheduler;
    this.counters = counters;
    this.lines = cache.array;
    this.index = cache.index;
    this.lookup = parts.lookup ?? parallel;
    this.commandLookup = this.lookup.servesCommands ? this.lookup : parallel;
    this.buffer = parts.buffer;
    this.victimCache = parts.victimCache;
    this.placement = parts.placement ?? homePlacement(cache, parts);
    if (parts.replacement === undefined) throw new Error("No technique's model gives a replacement policy.");
    this.replacement = parts.replacement;
    this.beforeRefill = parts.beforeRefill;
    this.blockedByWrites = all.flatMap(({ blockedByWrites }) => blockedByWrites ?? []);
    this.power = all.flatMap(({ power }) => power ?? []);
    this.observer = joinObservers(all.flatMap(({ observer }) => observer ?? []));
    const { addressBits, wordOffsetBits, wordBytes, lineBits, tagBits, writeBack, traits } = design;
    this.request = counters.registers("request", 1, addressBits - wordOffsetBits + 1);
    this.requestData = counters.registers("request_data", 1, 9 * wordBytes);
    const { rowsPerLine, dataBits } = design;
    const isNarrow = rowsPerLine > 1;
    const refillsFromWithin = this.placement.movesHits || this.victimCache !== undefined;
    this.fillLine =
      refillsFromWithin || !traits.keepsLine ? counters.registers("fill_line", 1, lineBits) : undefined;
    this.victimLine =
      (writeBack && !isNarrow) || traits.movesLines
        ? counters.registers("victim_line", 1, lineBits + tagBits)
        : undefined;
    this.lineRows =
      isNarrow && (writeBack || traits.movesLines || refillsFromWithin)
        ? counters.registers("line_rows", rowsPerLine - 1, dataBits, { flips: false })
        : undefined;
    this.presentSet = counters.presentSet;
    this.lineReadCycles = rowsPerLine * design.config.hitCycles;
    this.earlyRowCycles = rowsPerLine - 1;
  }

  loadRequest({ write, word, low, high, patch }: Access): void {
    const { countsFlips } = this.request;
    this.request.load(countsFlips ? [Number(write), word, low, high] : 0);
    if (write) this.requestData.load(countsFlips ? patchBits(patch) : 0);
  }

  loadFill({ bytes }: Line): void {
    this.fillLine?.load(this.fillLine.countsFlips ? bytes.slice() : 0);
  }

  /** Starts to read a whole line, which takes `lineReadCycles`. */
  readLine(set: number, way: number, withTag: boolean): void {
    this.lines.readLine(set, way, withTag);
    this.lineRows?.writeRows(this.design.rowsPerLine - 1);
  }

  /** Reads a way's tag and data into the victim register. */
  readVictim(set: number, way: number, victim: Line): void {
    const { lines, victimLine } = this;
    this.readLine(set, way, true);
    lines.copyOut(set, way, victim);
    victimLine?.load(victimLine.countsFlips ? [...lines.tagOf(set, way), ...victim.bytes] : 0);
  }

  /** Leaves the rows that are not usable out of a lookup that goes ahead now. */
  narrow(lookup: Lookup): void {
    const { lines, power } = this;
    let unusable = lines.state.low[lookup.set];
    for (let i = 0; i < power.length; i++) unusable |= power[i].waking?.(lookup.set) ?? 0;
    lookup.unusable = unusable;
    lookup.dataWays &= ~unusable;
    if (lines.lowersTags) lookup.tagWays &= ~unusable;
  }

  /** Reads the arrays and compares the tags. Returns the cycles until the result. */
  lookUp(lookup: Lookup, access: Access): number {
    const { set, tagWays, dataWays } = lookup;
    if (tagWays === 0) return 1;
    this.lines.read(set, tagWays, dataWays, access.word);
    lookup.way = this.lines.match(set, tagWays, access);
    return this.design.config.hitCycles;
  }

  /** A primary hit that leaves the line where it is. */
  use(set: number, way: number): void {
    this.replacement.hit?.(set, way);
    this.observer.used?.(set, way);
  }

  writeLine(set: number, way: number, line: Line, found: Lookup): void {
    this.lines.writeLine(set, way, line);
    this.placement.written(set, way, found);
    this.observer.used?.(set, way);
    this.observer.lineWritten?.(set, way, line);
  }

  invalidate(set: number, ways: WayMask): void {
    const { lines, observer } = this;
    if (observer.invalidated !== undefined) {
      for (let rest = ways & lines.validWays(set); rest !== 0; rest = withoutLowest(rest))
        observer.invalidated(set, lowestWay(rest));
    }
    lines.invalidate(set, ways);
  }

  /** The work in hand is done with what was woken for it. */
  release(): void {
    const { power } = this;
    for (let i = 0; i < power.length; i++) power[i].release?.();
  }
}
