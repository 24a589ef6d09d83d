// What the core offers to a technique's model. Only the core moves time.
import type { Design } from "./design.js";
import type { Reconfiguration, Replacement } from "./model.js";
import type {
  ActivityCounter,
  CacheArray,
  PoweredArray,
  RegisterArray,
  SetIndex,
  SramArray,
  WayMask,
} from "./model-arrays.js";
import type { Outcome, Process, StallStream } from "./model-ports.js";

/** A stretch of the run that is reported: all of it, or what lies between two marks. */
export interface ReportWindow {
  readonly cycles: number;
  /** The first cycle after it. */
  readonly end: number;
  readonly counts: Readonly<Record<string, number>>;
}

export interface IntervalOptions {
  /** In accesses, or in cycles. */
  length: number;
  /** Names the register that counts out the length, if the hardware has one for that alone. */
  timer?: string;
  /** In the interval's last cycle, after any response in it. */
  onEnd(): void;
}

export interface CycleIntervalOptions extends IntervalOptions {
  /** Lets idle time cost nothing. */
  idle?: {
    /** Whether further ends with no access between them would change nothing but counts. */
    isSettled(): boolean;
    /** Counts so many such ends, in place of `onEnd`. */
    skip?(ends: number): void;
    /** Whether each would have had a reconfiguration, which then asks nothing of the core. */
    reconfigures?: boolean;
  };
}

export interface Interval {
  /**
   * A register of this name that counts each interval's responses: all, or those with at least this
   * outcome. It goes back to 0 after `onEnd`.
   */
  countResponses(name: string, from?: Outcome): { readonly value: number };
  /** Declares flip-flops that each end clears. A write in that very cycle makes one with the clearing. */
  clearedRegisters(name: string, rows: number, bits: number): ClearedRegisters;
}

export interface ClearedRegisters {
  /** A write of so many bits, with the old and the new value of the word that holds them. */
  write(bits: number, before: number, after: number): void;
}

/** A technique's claim on the cache, between accesses. */
export interface ReconfigurationRequest {
  /** Has the reconfiguration start in the first idle cycle after this one. Until then, further requests merge. */
  request(): void;
  withdraw(): void;
}

/** What any technique that governs an array has. */
export interface ArrayContext {
  /** The present cycle. */
  readonly now: number;
  readonly array: PoweredArray;
  /** One of the counts that the technique declares. */
  counter(name: string): ActivityCounter;
  /** Declares flip-flops. Those whose encoding is the hardware's own choice count no `flips`. */
  registers(name: string, rows: number, bits: number, options?: { flips: boolean }): RegisterArray;
  /** Declares a register that counts up to `period` − 1 and round again, so many steps in a window. */
  countingRegister(name: string, period: number, steps: (window: ReportWindow) => number): void;
  /** For what a technique sums by itself, and has to hand in before each window is reported. */
  beforeReport(handIn: (window: ReportWindow) => void): void;
  /** Intervals that end with every so many responses. No request is accepted in the cycle of an end. */
  everyAccesses(options: IntervalOptions): Interval;
  /** Intervals that end in cycles `length` − 1, 2 × `length` − 1 and so on, whatever the cache is doing. */
  everyCycles(options: CycleIntervalOptions): Interval;
  /** `start` is called in the reconfiguration's first cycle. Of two that are pending, the later technique's goes first. */
  reconfiguration(start: () => Reconfiguration): ReconfigurationRequest;
}

/** What a technique in a cache has. */
export interface ModelContext extends ArrayContext {
  readonly design: Design;
  /** Only co-simulation and the estimate of toggles move real bytes. */
  readonly carriesData: boolean;
  readonly array: CacheArray;
  readonly index: SetIndex;
  /** The cache's policy, whichever technique gives it. Not to be read until all techniques are made. */
  readonly replacement: Replacement;
  /** The lowest invalid way among these, or else the one that `replacement` gives up. */
  chooseVictim(set: number, ways: WayMask): number;
  /** Makes the core's own policy. Unless `hitsRenew`, only a line write makes a way the newest. */
  lru(options: { hitsRenew: boolean }): Replacement;
  /**
   * Declares state that follows `stateIn`, as `withTables` does for the Verilog. Only the present set's row is
   * ever used. With fewer rows than sets, a power of two, a set's low bits are its row.
   */
  table(name: string, rows: number, bits: number): RegisterArray;
  /** Declares SRAMs, named `<name>_w<way>`, which are always awake. */
  srams(name: string, bits: number): SramArray;
  /** For a bus adapter: a place in time. If its steps are methods, they are called on `component`. */
  process(component?: object): Process;
  /** For a bus adapter: the stream of this number, as docs/timing.md numbers them. */
  stalls(stream: number): StallStream;
}
