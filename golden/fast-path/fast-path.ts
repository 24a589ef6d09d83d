import {
  longestRun,
  mostRows,
  mostSpare,
  never,
  Order,
  Variable,
  wayBits,
} from "../../kernels/hits/layout.js";
import {
  type Access,
  type BufferedRuns,
  type FastPathPart,
  type GroupedRuns,
  hasWay,
  type LineAddress,
  type ModelParts,
  noWay,
  Outcome,
} from "../../src/common/model.js";
import type { Blueprint } from "../../src/contracts/technique.js";
import { Lru } from "../arrays/lru.js";
import type { Cursor } from "../bench/cursor.js";
import { TestBench } from "../bench/test-bench.js";
import { Lookup } from "../cache/array-lookup.js";
import type { Cache } from "../cache/cache.js";
import { locate, newAccess } from "../engine/port.js";
import { type Cost, Costs } from "./costs.js";
import { Kernel } from "./kernel.js";

/** How many accesses may wait to be counted. It keeps the bytes that they write within small integers. */
const mostUncounted = 2 ** 20;

/** The parts that leave a miss as the core makes it. */
const partsOfPlainMisses: readonly string[] = [
  "repeatable",
  "replacement",
  "memoryBus",
  "pins",
] satisfies (keyof ModelParts)[];

function fastPathParts({ allParts }: Cache): FastPathPart[] {
  return allParts.flatMap(({ fastPath }) => fastPath ?? []);
}

/** If every technique allows one. It takes nothing that goes to memory if someone is listening there. */
export function fastPathFor(design: Blueprint, memoryIsWatched: boolean): FastPath | undefined {
  // The kernel counts a line as one row, and does not follow the present set.
  if (design.rowsPerLine > 1 || design.config.stateIn === "sram") return undefined;
  const spare = new TestBench(design, { endless: true });
  if (!spare.isSerial) return undefined;
  const { allParts, intervals } = spare.cache;
  // The kernel knows a line by its last byte's address, and takes 0 for none.
  if (design.lineBytes === 1 || !allParts.every(({ repeatable }) => repeatable)) return undefined;
  // The stalls of groups are added after a run, so nothing else may depend on its cycles.
  const parts = fastPathParts(spare.cache);
  const followers =
    parts.filter(({ buffer, groups }) => buffer ?? groups).length + Number(intervals.hasTimers);
  if (parts.some(({ groups }) => groups) && followers > 1) return undefined;
  return new FastPath(design, spare, memoryIsWatched);
}

/**
 * Counts accesses in place of playing them, for a model with no data and no stalls. Nearly all of a first-level
 * trace is hits on the line that was last used in its set, which change nothing but counts. The kernel keeps that
 * line for each set, sorts accesses into classes, and knows of their cycles and counts only what `Costs` has
 * measured. The Predictor never comes here, and the tests hold the two equal.
 */
export class FastPath {
  /** Its state of the sets lies in the kernel's memory, and so does the cursor. */
  readonly bench: TestBench;
  readonly cursor: Cursor;
  private readonly costs: Costs;
  private readonly kernel: Kernel;
  private readonly variables: Int32Array;
  private readonly cache: Cache;
  private readonly missCosts: (Cost | undefined)[] = [];
  private readonly gates: FastPathPart[];
  private readonly buffer: BufferedRuns | undefined;
  private readonly groups: GroupedRuns | undefined;
  private readonly access: Access;
  private readonly lookup = new Lookup();
  private rowMask = 0;
  private uncounted = 0;
  /** How many of those the replacement policy and the observers have been told of, and so have counted. */
  private told = 0;

  constructor(design: Blueprint, spare: TestBench, memoryIsWatched: boolean) {
    const reachesOtherSets = (spare.cache.parts.placement ?? spare.cache.parts.lookup) !== undefined;
    this.costs = new Costs(spare);
    this.kernel = new Kernel(design);
    const { variables, cursor, state, functions } = this.kernel;
    // No hit is repeated in a set that is out of use.
    const forget = (set: number): void => {
      if (set < this.cache.path.index.sets) functions.forget(set & this.rowMask);
    };
    const observer = reachesOtherSets ? { lineWritten: forget, invalidated: forget } : undefined;
    this.bench = new TestBench(design, { state }, { observer });
    this.cursor = cursor;
    this.variables = variables;
    this.cache = this.bench.cache;
    this.cache.maintenance.onReconfiguration = ({ onlySet }) =>
      onlySet === undefined ? this.forgetAll() : forget(onlySet);
    const parts = fastPathParts(this.cache);
    this.gates = parts.filter(({ admits }) => admits);
    this.buffer = parts.findLast(({ buffer }) => buffer)?.buffer;
    this.groups = parts.findLast(({ groups }) => groups)?.groups;
    this.access = newAccess(design);
    this.lookup.restart(true);
    this.describeHits(!this.buffer?.defersWrites && (design.writeBack || !memoryIsWatched));
    if (!memoryIsWatched) this.describeMisses();
    this.forgetAll();
  }

  /** Moves the cursor on for as long as its accesses can be counted. Call between records. */
  run(): void {
    const { bench, cursor, buffer } = this;
    const { arbiter, intervals } = this.cache;
    if (bench.cycles === 0 || (buffer?.defersWrites && buffer.isWritten)) return;
    while (arbiter.isFree && cursor.at < cursor.end) {
      const most = intervals.responsesLeft(longestRun);
      const accesses = this.play(most, arbiter.takesRequest || cursor.gap[cursor.at] > 0 ? 0 : 1);
      if (accesses === 0) return;
      this.finish(accesses);
      if (accesses < most) return;
    }
  }

  /** Call when the model has played an access. */
  forget(line: LineAddress): void {
    this.kernel.functions.forget(line.low & this.rowMask);
  }

  /** Call before a command. */
  forgetAll(): void {
    const { variables } = this;
    const { sets } = this.cache.path.index;
    this.kernel.functions.forgetAll();
    this.rowMask = Math.min(sets, mostRows) - 1;
    variables[Variable.RowMask] = this.rowMask;
    variables[Variable.SetMask] = sets - 1;
    variables[Variable.KeyMask] = this.buffer?.keyMask ?? this.groups?.mask ?? 0;
  }

  /** Brings every count up to date. */
  settle(): void {
    if (this.uncounted === 0) return;
    const { costs, kernel } = this;
    const { path } = this.cache;
    this.forgetAll();
    const { reads, writes, bytes } = kernel.handIn(path);
    const add = (cost: Cost | undefined, times: number): void => {
      if (cost !== undefined && times !== 0) path.counters.add(cost.counts, times);
    };
    add(costs.read, reads);
    add(costs.write, writes);
    add(costs.byte, bytes);
    add(costs.use, -this.told);
    for (const [missClass, cost] of this.missCosts.entries()) add(cost, kernel.misses[missClass]);
    kernel.misses.fill(0);
    this.uncounted = 0;
    this.told = 0;
  }

  private describeHits(takesWrites: boolean): void {
    const { variables, costs, buffer } = this;
    const { design, lines, lookup, replacement, observer, power } = this.cache.path;
    // Costs are of hits that a buffer answers, which it does in one cycle.
    const arrayCycles = buffer === undefined ? 0 : design.config.hitCycles - 1;
    variables[Variable.ArrayCycles] = arrayCycles;
    variables[Variable.ReadCycles] = costs.read.cycles + arrayCycles;
    variables[Variable.WriteCycles] = takesWrites ? costs.write.cycles + arrayCycles : never;
    variables[Variable.IsBuffered] = Number(buffer !== undefined);
    variables[Variable.FindsLines] = Number(lookup.addressFilter !== undefined && this.gates.length === 0);
    variables[Variable.AddressFilter] = lookup.addressFilter ?? 0;
    variables[Variable.LookupNeeds] = power.reduce((ways, { lookupNeeds = 0 }) => ways | lookupNeeds, 0);
    variables[Variable.AwakeTags] = lines.lowersTags ? 0 : lines.allWays;
    const keepsOrder = replacement instanceof Lru && observer.used === undefined;
    variables[Variable.Order] = keepsOrder
      ? replacement.hitsRenew
        ? Order.Uses
        : Order.Writes
      : Order.Logged;
  }

  private describeMisses(): void {
    const isPlain = Object.keys(this.cache.parts).every((part) => partsOfPlainMisses.includes(part));
    if (!isPlain || this.variables[Variable.Order] === Order.Logged) return;
    this.variables[Variable.PlaysMisses] = 1;
    for (const [missClass, cost] of this.costs.measureMisses().entries()) {
      this.missCosts.push(cost);
      this.kernel.missCycles[missClass] = cost?.cycles ?? never;
    }
  }

  /** Up to `most` accesses, the first of them so many cycles late, and before any component's next step. */
  private play(most: number, late: number): number {
    const { variables, cursor, buffer, groups } = this;
    const { scheduler } = this.bench;
    const { functions } = this.kernel;
    const spare = scheduler.quietCycles(mostSpare);
    variables[Variable.At] = cursor.at;
    variables[Variable.Spare] = spare - late;
    variables[Variable.Key] = buffer?.key ?? groups?.current ?? 0;
    variables[Variable.Marks] = buffer?.isWritten ? 1 : 0;
    let accesses = functions.play(cursor.end, most);
    while (variables[Variable.NeedsLookup] === 1 && this.lookUp(variables[Variable.At])) {
      accesses += functions.play(cursor.end, most - accesses);
    }
    if (accesses === 0) return 0;
    cursor.at = variables[Variable.At];
    const changes = variables[Variable.KeyChanges];
    const marks = variables[Variable.Marks];
    variables[Variable.KeyChanges] = 0;
    buffer?.ran(changes, marks >> 1, variables[Variable.Key], (marks & 1) === 1);
    const stalls = groups?.enter(this.kernel.groups, changes, scheduler.now + spare) ?? 0;
    scheduler.pass(spare - variables[Variable.Spare] + stalls);
    return accesses;
  }

  /** Asks the cache's own policy. If the record hits in its first lookup with no wake, the kernel is told where. */
  private lookUp(at: number): boolean {
    const { access, lookup, cursor, gates } = this;
    const { path } = this.cache;
    locate(access, cursor.addressLow[at] | 0, cursor.addressHigh[at] | 0, path.design.offsetBits);
    path.lookup.first(access, lookup);
    const { set } = lookup;
    const way = path.lines.match(set, lookup.tagWays, access);
    if (way === noWay || !(this.costs.followsUp ? lookup.dataWays === 0 : hasWay(lookup.dataWays, way)))
      return false;
    for (let i = 0; i < gates.length; i++) if (!gates[i].admits?.(set)) return false;
    path.narrow(lookup);
    if ((lookup.unusable & (this.variables[Variable.LookupNeeds] | (1 << way))) !== 0) return false;
    path.use(set, way);
    this.told++;
    this.kernel.functions.remember(set, way, lookup.tagWays, lookup.dataWays | (1 << way));
    return true;
  }

  /** Tells the model of a run, whose last response is in this cycle. */
  private finish(accesses: number): void {
    const { variables } = this;
    const { uses } = this.kernel;
    const { path, intervals, arbiter } = this.cache;
    const logged = variables[Variable.UsesLogged];
    for (let i = 0; i < logged; i++) path.use(uses[i] >> wayBits, uses[i] & ((1 << wayBits) - 1));
    this.told += logged;
    const misses = variables[Variable.Misses];
    variables[Variable.UsesLogged] = 0;
    variables[Variable.Misses] = 0;
    // The kernel never ends an interval with a miss.
    if (misses > 0) intervals.responded(Outcome.Miss, misses);
    arbiter.finish(accesses === misses || !intervals.responded(Outcome.Primary, accesses - misses));
    this.uncounted += accesses;
    if (this.uncounted > mostUncounted) this.settle();
  }
}
