import { type ActivityCounter, type ReportWindow, registerBits } from "../../src/common/model.js";
import type { Activity, ActivityCounts } from "../../src/contracts/activity.js";
import type { Design } from "../../src/contracts/design.js";
import { countingFlips, Registers } from "./register-array.js";
import { RowMeter, type RowShape } from "./row-meter.js";
import type { Srams } from "./srams.js";
import { PresentSet, StateTable } from "./state-tables.js";

export class Counter implements ActivityCounter {
  value = 0;
  private pulse: (() => void) | undefined = undefined;

  /** To one more event pin, for an estimate of toggles. */
  connect(pulse: () => void): void {
    const earlier = this.pulse;
    this.pulse = () => {
      earlier?.();
      pulse();
    };
  }

  add(amount = 1): void {
    this.value += amount;
    if (this.pulse !== undefined && amount > 0) this.pulse();
  }
}

/** The counts that are sums of others. They are made as a window closes. */
const sums = {
  accesses: ["reads", "writes"],
  misses: ["readMisses", "writeMisses"],
  tagWays: ["primaryWays", "secondaryWays", "sleepWays"],
};

const addReads = (sum: number, { totalReads }: Srams): number => sum + totalReads;
const addWrites = (sum: number, { totalWrites }: Srams): number => sum + totalWrites;

/** All that is counted of one cache in the present window. */
export class ActivityCounters {
  /** The first cycle of the window. */
  windowStart = 0;
  /** Only with `stateIn: sram`. */
  readonly presentSet: PresentSet | undefined;
  private readonly counters: Map<string, Counter>;
  private readonly registerArrays: Registers[] = [];
  private readonly sramArrays: Srams[] = [];
  private readonly rowMeters: RowMeter[] = [];
  private readonly handIns: ((window: ReportWindow) => void)[] = [];

  constructor(
    { counterNames, config, sets }: Design,
    readonly countsFlips: boolean,
  ) {
    this.counters = new Map(counterNames.map((name) => [name, new Counter()]));
    this.presentSet = config.stateIn === "sram" ? new PresentSet(sets - 1) : undefined;
  }

  counter(name: string): Counter {
    const counter = this.counters.get(name);
    if (counter === undefined) throw new Error(`No technique declares ${name} among its counters.`);
    return counter;
  }

  registers(name: string, rows: number, bits: number, { flips } = { flips: true }): Registers {
    const array = new Registers(name, rows, bits, this.countsFlips && flips);
    this.registerArrays.push(array);
    return array;
  }

  /** State that follows `stateIn`. A single row stays in flip-flops. */
  table(name: string, rows: number, bits: number): Registers {
    if (this.presentSet === undefined || rows === 1) return this.registers(name, rows, bits);
    const table = new StateTable(name, rows, bits, this.countsFlips);
    this.presentSet.tables.push(table);
    this.registerArrays.push(table);
    return table;
  }

  countingRegister(name: string, period: number, stepsIn: (window: ReportWindow) => number): void {
    // A period of 2^64 has no exact predecessor.
    const register = this.registers(name, 1, period > 2 ** 53 ? Math.log2(period) : registerBits(period - 1));
    let steps = 0;
    this.beforeReport((window) => {
      const before = steps;
      steps += stepsIn(window);
      register.writeRows(steps - before, countingFlips(steps, period) - countingFlips(before, period));
    });
  }

  srams(array: Srams): Srams {
    this.sramArrays.push(array);
    return array;
  }

  rowMeter(shape: RowShape, state: RowMeter["state"], srams: readonly Srams[]): RowMeter {
    const meter = new RowMeter(shape, state);
    this.rowMeters.push(meter);
    for (const array of srams) array.rowMeters.push(meter);
    return meter;
  }

  beforeReport(handIn: (window: ReportWindow) => void): void {
    this.handIns.push(handIn);
  }

  /** Of all SRAMs, in all windows. */
  sramReads(): number {
    return this.sramArrays.reduce(addReads, 0);
  }

  sramWrites(): number {
    return this.sramArrays.reduce(addWrites, 0);
  }

  /** Every count and every register array's writes, as one list. Two caches of one design list them alike. */
  snapshot(): number[] {
    const values = Array.from(this.counters.values(), ({ value }) => value);
    for (const array of this.registerArrays) values.push(array.rowWrites, array.otherWrites, array.otherBits);
    return values;
  }

  /** Adds a difference of snapshots, so many times. */
  add(values: readonly number[], times: number): void {
    let at = 0;
    // A product of -0 would make V8 store these fields as doubles, and so compile the model again.
    const next = (): number => (values[at++] === 0 ? 0 : times * values[at - 1]);
    for (const counter of this.counters.values()) counter.value += next();
    for (const array of this.registerArrays) {
      array.rowWrites += next();
      array.otherWrites += next();
      array.otherBits += next();
    }
  }

  /** The window's so far. */
  counts(): ActivityCounts {
    const counts: Record<string, number> = {};
    for (const [name, { value }] of this.counters) counts[name] = value;
    for (const [name, parts] of Object.entries(sums)) for (const part of parts) counts[name] += counts[part];
    return counts as ActivityCounts;
  }

  /** Ends the window just before cycle `end`, and starts the next. */
  closeWindow(end: number): Activity {
    const cycles = end - this.windowStart;
    const window = { cycles, end, counts: this.counts() };
    for (const handIn of this.handIns) handIn(window);
    const counts = this.counts();
    const arrays = [...this.sramArrays, ...this.registerArrays].flatMap((array) => array.closeWindow(cycles));
    for (const meter of this.rowMeters) meter.openWindow(end);
    for (const counter of this.counters.values()) counter.value = 0;
    this.windowStart = end;
    return { cycles, counts, arrays };
  }
}
