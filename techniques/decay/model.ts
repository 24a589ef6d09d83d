import {
  type ActivityCounter,
  type ArrayContext,
  countOnes,
  type LineStates,
  type ModelParts,
  type Observer,
  type Pin,
  type PowerPolicy,
  type Reconfiguration,
  type ReconfigurationRequest,
  type RegisterArray,
  SetList,
  type WayMask,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

const ages = 4;
const expired = ages - 1;
/** A line has a 2-bit counter, and a bit that says whether it is on. */
const lineBits = 3;
/** By age: the bits that a tick changes. The last is switched off. */
const tickFlips = [1, 2, 1, 3];

/** The lines that are on and have the same counter: by set, and the sets that have had any. */
interface Generation {
  readonly ways: Int32Array;
  readonly sets: SetList;
}

/** Switches off the lines that go unused for a window. A tick ages whole generations, and so visits no other. */
class Decay implements PowerPolicy, Observer {
  /** `event_decay_o`, if toggles are estimated. */
  event: Pin | undefined = undefined;
  private readonly lines: LineStates;
  /** By age. */
  private readonly generations: Generation[];
  /** The sets that are still to be flushed before the pending tick, the lowest last. */
  private owed: number[] = [];
  private readonly reconfiguration: ReconfigurationRequest;
  private readonly registers: RegisterArray;
  private readonly stalls: ActivityCounter;
  private readonly decays: ActivityCounter;

  constructor(
    private readonly context: ArrayContext,
    private readonly options: Options,
  ) {
    const { sets, ways, allWays } = context.array;
    context.array.keepInFlops("valid");
    context.array.keepInFlops("dirty");
    this.lines = context.array.lineStates("off", { tags: true });
    for (let set = 0; set < sets; set++) this.lines.lower(set, allWays, 0);
    this.generations = Array.from({ length: ages }, () => ({
      ways: new Int32Array(sets),
      sets: new SetList(sets),
    }));
    this.reconfiguration = context.reconfiguration(() => this.flushOrTick());
    context.everyCycles({
      timer: "retention_timer",
      length: options.window / ages,
      onEnd: () => this.reconfiguration.request(),
      idle: {
        isSettled: () => this.generations.every(({ sets }) => sets.length === 0),
        skip: (ticks) => this.countTicks(ticks),
        reconfigures: true,
      },
    });
    this.registers = context.registers("decay", sets, lineBits * ways);
    this.stalls = context.counter("wakeStalls");
    this.decays = context.counter("decays");
  }

  /** Only the way that is chosen for a line can be off. */
  wake(set: number, way: WayMask): number {
    if ((this.lines.lowWays(set) & way) === 0) return 0;
    this.lines.wake(set, way, this.context.now);
    this.renew(set, way);
    this.registers.writeBits(lineBits, 1);
    this.stalls.add();
    return this.options.wakeCycles;
  }

  used(set: number, way: number): void {
    const isFresh = (this.generations[0].ways[set] & (1 << way)) !== 0;
    this.registers.writeBits(lineBits, isFresh ? 0 : this.forget(set, 1 << way));
    if (!isFresh) this.renew(set, 1 << way);
  }

  cleared(set: number): void {
    const { ways, allWays } = this.context.array;
    this.registers.writeBits(lineBits * ways, this.switchOff(set, allWays & ~this.lines.lowWays(set)));
  }

  removed(set: number, way: number): void {
    this.registers.writeBits(lineBits, this.switchOff(set, 1 << way));
  }

  /** Nothing can come between the flushes and their tick, so the sets are listed once. */
  private flushOrTick(): Reconfiguration {
    const oldest = this.generations[expired];
    if (this.owed.length === 0) this.owed = this.setsToFlush(oldest);
    const set = this.owed.pop();
    if (set === undefined) return this.tick(oldest);
    this.reconfiguration.request();
    return { flush: { first: set, end: set + 1, scansTags: false, ways: () => oldest.ways[set] } };
  }

  private setsToFlush({ ways, sets }: Generation): number[] {
    const dirty: number[] = [];
    sets.sweep((set) => {
      if ((ways[set] & this.context.array.dirtyWays(set)) !== 0) dirty.push(set);
      return ways[set] !== 0;
    });
    return dirty.sort((one, other) => other - one);
  }

  private tick(oldest: Generation): Reconfiguration {
    const { generations } = this;
    this.countTicks(1);
    if (this.registers.countsFlips) this.countTickFlips();
    oldest.sets.sweep((set) => {
      const ways = oldest.ways[set];
      this.decays.add(countOnes(ways));
      if (ways !== 0) this.event?.pulse(this.context.now);
      this.context.array.expire(set, ways);
      this.switchOff(set, ways);
      return false;
    });
    for (let age = expired; age > 0; age--) generations[age] = generations[age - 1];
    generations[0] = oldest;
    return {};
  }

  /** Counts what every tick writes, whether it alters anything or not. */
  private countTicks(ticks: number): void {
    const { array } = this.context;
    this.registers.writeBits(ticks * array.sets * array.ways * lineBits, 0, ticks);
    array.writeAllValidBits(ticks);
  }

  private countTickFlips(): void {
    for (const [age, { ways, sets }] of this.generations.entries()) {
      sets.sweep((set) => {
        this.registers.writeRows(0, tickFlips[age] * countOnes(ways[set]));
        return true;
      });
    }
  }

  private renew(set: number, ways: WayMask): void {
    const youngest = this.generations[0];
    youngest.ways[set] |= ways;
    youngest.sets.add(set);
  }

  /** Takes lines out of their generations. Returns the ones in their counters, if flips are counted. */
  private forget(set: number, ways: WayMask): number {
    let ones = 0;
    for (let age = 0; age < ages; age++) {
      const members = this.generations[age].ways;
      if (this.registers.countsFlips) ones += countOnes(age) * countOnes(members[set] & ways);
      members[set] &= ~ways;
    }
    return ones;
  }

  /** Returns the bits that change. */
  private switchOff(set: number, ways: WayMask): number {
    this.lines.lower(set, ways, this.context.now + 1);
    return countOnes(ways) + this.forget(set, ways);
  }
}

export function model(context: ArrayContext, options: Options): ModelParts {
  const decay = new Decay(context, options);
  return {
    power: decay,
    observer: decay,
    pins(pins) {
      decay.event = pins.add("event_decay_o");
    },
    repeatable: true,
  };
}
