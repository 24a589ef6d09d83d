import {
  type Access,
  type ActivityCounter,
  type ArrayContext,
  countOnes,
  hasWay,
  type LineStates,
  type ModelContext,
  type ModelParts,
  type RegisterArray,
  SetList,
  type WayMask,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

/** Puts lines to sleep at the end of each window. A line wakes when it is needed, and stays awake. */
class Drowsy {
  private readonly lines: LineStates;
  /** By set. Under `simple` no use is noted. */
  private readonly inUse: Int32Array;
  /** The sets that the next window's end can alter. */
  private readonly stirring: SetList;
  /** The sets from this one up are left to the technique that has taken them out of use. */
  private setsInUse: number;
  /** The last wake ahead. */
  private readonly ahead = { set: 0, ways: 0, usableFrom: 0 };
  private lastWakeIn = -1;
  private readonly asleepBits: RegisterArray;
  private readonly useBits: RegisterArray | undefined;
  private readonly stalls: ActivityCounter;

  constructor(
    private readonly context: ArrayContext,
    private readonly options: Options,
  ) {
    const { sets, ways } = context.array;
    this.lines = context.array.lineStates("sleep", { tags: options.tags === "drowsy" });
    this.inUse = new Int32Array(sets);
    this.stirring = new SetList(sets);
    this.stirring.addRange(0, sets);
    this.setsInUse = sets;
    const reconfiguration = context.reconfiguration(() => this.endWindow());
    context.everyCycles({
      timer: "retention_timer",
      length: options.window,
      onEnd: () => reconfiguration.request(),
      idle: {
        isSettled: () => this.stirring.length === 0,
        skip: (ends) => this.countEnds(ends),
        reconfigures: true,
      },
    });
    this.asleepBits = context.registers("drowsy", sets, ways);
    this.useBits = options.policy === "noaccess" ? context.registers("drowsy_used", sets, ways) : undefined;
    this.stalls = context.counter("wakeStalls");
  }

  wake(set: number, ways: WayMask, forAccess: boolean): number {
    const asleep = ways & this.lines.lowWays(set);
    if (asleep === 0 && (ways & this.waking(set)) === 0) return 0;
    if (forAccess) this.stalls.add();
    if (asleep === 0) return this.ahead.usableFrom - this.context.now;
    this.startWake(set, asleep);
    return this.options.wakeCycles;
  }

  waking(set: number): WayMask {
    const { ahead } = this;
    return set === ahead.set && this.context.now < ahead.usableFrom ? ahead.ways : 0;
  }

  wakeAhead({ low }: Access): void {
    const { ahead } = this;
    const { now } = this.context;
    const set = this.after(low);
    if (this.lines.lowWays(set) === 0 || now < ahead.usableFrom) return;
    ahead.set = set;
    ahead.ways = this.lines.lowWays(set);
    ahead.usableFrom = now + this.options.wakeCycles;
    this.startWake(set, ahead.ways);
  }

  /** Whether no wake ahead can reach this set, or come from it. */
  isWideAwake(set: number): boolean {
    return (this.lines.lowWays(set) | this.waking(set) | this.lines.lowWays(this.after(set))) === 0;
  }

  used(set: number, way: number): void {
    this.useBits?.writeBits(1, hasWay(this.inUse[set], way) ? 0 : 1);
    this.inUse[set] |= 1 << way;
    this.stirring.add(set);
  }

  resized(sets: number): void {
    const { lines, asleepBits, context } = this;
    this.stirring.addRange(this.setsInUse, sets);
    if (sets < this.setsInUse) asleepBits.writeBits(context.array.sets * context.array.ways, 0);
    for (let set = sets; set < this.setsInUse; set++) {
      asleepBits.flip(lines.lowWays(set), 0);
      lines.handOver(set, lines.lowWays(set), context.now + 1);
    }
    this.setsInUse = sets;
  }

  private endWindow() {
    const { lines, inUse, context } = this;
    this.countEnds(1);
    this.stirring.sweep((set) => {
      const spared = inUse[set];
      this.useBits?.flip(spared, 0);
      inUse[set] = 0;
      if (set >= this.setsInUse) return false;
      const falling = context.array.allWays & ~lines.lowWays(set) & ~spared;
      this.asleepBits.flip(0, falling);
      lines.lower(set, falling, context.now + 1);
      return spared !== 0;
    });
    return {};
  }

  /** Counts what every end writes, whether it alters anything or not. */
  private countEnds(ends: number): void {
    const { sets, ways } = this.context.array;
    this.asleepBits.writeBits(ends * sets * ways, 0, ends);
    this.useBits?.writeBits(ends * sets * ways, 0, ends);
  }

  private startWake(set: number, ways: WayMask): void {
    const { now, array } = this.context;
    this.lines.wake(set, ways, now);
    this.stirring.add(set);
    // Two wakes in one cycle are one write.
    this.asleepBits.writeBits(array.ways, countOnes(ways), now === this.lastWakeIn ? 0 : 1);
    this.lastWakeIn = now;
  }

  private after(set: number): number {
    return (set + 1) & (this.inUse.length - 1);
  }
}

export function model(cache: ModelContext, options: Options): ModelParts {
  const drowsy = new Drowsy(cache, options);
  const wakesAhead = options.wakeAhead === "next-line";
  // A lookup that fills a set buffer has to read every way.
  const needsWholeSet = options.tags === "drowsy" || cache.design.traits.writesReadData;
  return {
    power: {
      lookupNeeds: needsWholeSet ? cache.array.allWays : 0,
      wake: (set, ways, forAccess) => drowsy.wake(set, ways, forAccess),
      waking: wakesAhead ? (set) => drowsy.waking(set) : undefined,
    },
    observer: {
      accepted: wakesAhead ? (access) => drowsy.wakeAhead(access) : undefined,
      used: options.policy === "noaccess" ? (set, way) => drowsy.used(set, way) : undefined,
      resized: (sets) => drowsy.resized(sets),
    },
    repeatable: true,
    fastPath: wakesAhead ? { admits: (set) => drowsy.isWideAwake(set) } : undefined,
  };
}
