import {
  type ActivityCounter,
  type ArrayContext,
  bitsFor,
  countOnes,
  type GroupedRuns,
  type ModelParts,
  type PowerPolicy,
  type RegisterArray,
  registerBits,
  type SetStates,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

/**
 * Keeps awake only the group of sets that is in use, and those that are likely to follow it. Every second access of
 * a first-level trace can switch groups, so a switch branches on nothing that the host could guess wrong.
 */
class ActiveBanks implements PowerPolicy, GroupedRuns {
  readonly mask: number;
  private readonly shift: number;
  private readonly wakeCycles: number;
  private group = 0;
  /** For each group, `span` of them: itself, and then its successors. */
  private readonly lists: Uint8Array;
  private readonly span: number;
  /** By group: for how many reasons it is awake. */
  private readonly holds: Uint8Array;
  /** One timer serves all wakes. Its runs are numbered, and each group has that of its last wake. */
  private run = 0;
  private usableFrom = 0;
  private readonly wokenIn: Float64Array;
  /** By group, in this window: its wakes, and the cycles in which it woke less those in which it fell asleep. */
  private readonly wakes: Float64Array;
  private readonly slept: Float64Array;
  private readonly states: SetStates;
  private readonly stateRegister: RegisterArray;
  private readonly listRegisters: RegisterArray | undefined;
  private readonly stalls: ActivityCounter;

  constructor(
    private readonly context: ArrayContext,
    { banks, successors, table, wakeCycles }: Options,
  ) {
    const groupBits = registerBits(banks - 1);
    this.shift = bitsFor(context.array.sets - 1) - groupBits;
    this.mask = (banks - 1) << this.shift;
    const learns = table === undefined && successors > 0;
    this.wakeCycles = wakeCycles;
    this.span = 1 + successors;
    this.lists = new Uint8Array(banks * this.span).map((_, at) => {
      const [group, place] = [Math.floor(at / this.span), at % this.span];
      return table?.[group][place - 1] ?? (group + place) % banks;
    });
    this.holds = new Uint8Array(banks);
    for (const group of this.lists.subarray(0, this.span)) this.holds[group]++;
    this.wokenIn = new Float64Array(banks);
    this.wakes = new Float64Array(banks);
    this.slept = new Float64Array(banks);
    this.states = context.array.setStates("sleep");
    this.stateRegister = context.registers("banks_state", 1, banks + groupBits);
    this.listRegisters = learns ? context.registers("successors", banks, successors * groupBits) : undefined;
    this.stalls = context.counter("wakeStalls");
    context.beforeReport(({ end }) => this.handIn(end));
  }

  get current(): number {
    return this.group << this.shift;
  }

  wake(set: number, _ways: number, forAccess: boolean): number {
    const { now } = this.context;
    const group = set >> this.shift;
    if (group !== this.group) this.switchTo(group, now);
    const cycles = this.stallOf(group, now);
    if (forAccess && cycles > 0) this.stalls.add();
    return cycles;
  }

  enter(log: Int32Array, hits: number, later: number): number {
    let stalled = 0;
    let stalls = 0;
    for (let at = 0; at < 2 * hits; at += 2) {
      const group = log[at] >> this.shift;
      const cycle = later + stalled - log[at + 1];
      this.switchTo(group, cycle);
      const cycles = this.stallOf(group, cycle);
      stalled += cycles;
      stalls += Number(cycles > 0);
    }
    this.stalls.add(stalls);
    return stalled;
  }

  private stallOf(group: number, cycle: number): number {
    const left = this.usableFrom - cycle;
    return (left * (Number(left > 0) & Number(this.wokenIn[group] === this.run))) | 0;
  }

  private switchTo(to: number, cycle: number): void {
    const { lists, span, holds, wokenIn, wakes, slept, group: from } = this;
    const run = this.run + Number(cycle >= this.usableFrom);
    let woken = 0;
    let fallen = 0;
    for (let at = to * span; at < (to + 1) * span; at++) {
      const group = lists[at];
      const wakesUp = Number(holds[group]++ === 0);
      wokenIn[group] += wakesUp * (run - wokenIn[group]);
      wakes[group] += wakesUp;
      slept[group] += wakesUp * cycle;
      woken += wakesUp;
    }
    for (let at = from * span; at < (from + 1) * span; at++) {
      const group = lists[at];
      const falls = Number(holds[group]-- === 1);
      slept[group] -= falls * cycle;
      fallen += falls;
    }
    this.run = run;
    this.usableFrom += Number(woken > 0) * (cycle + this.wakeCycles - this.usableFrom);
    this.group = to;
    this.stateRegister.writeRows(
      1,
      this.stateRegister.countsFlips ? woken + fallen + countOnes(from ^ to) : 0,
    );
    if (this.listRegisters !== undefined) this.learn(from * span, to, this.listRegisters);
  }

  /** The new group goes to the front of a list's successors, unless it is among them. */
  private learn(first: number, to: number, registers: RegisterArray): void {
    const { lists } = this;
    const last = first + this.span - 1;
    let isNew = 1;
    for (let at = last; at > first; at--) isNew &= Number(lists[at] !== to);
    let flips = 0;
    for (let at = last; at > first; at--) {
      const change = -isNew & (lists[at] ^ (at === first + 1 ? to : lists[at - 1]));
      lists[at] ^= change;
      if (registers.countsFlips) flips += countOnes(change);
    }
    registers.writeRows(isNew, flips);
  }

  private handIn(end: number): void {
    const { holds, wakes, slept, shift } = this;
    for (let group = 0; group < holds.length; group++) {
      const sleepsOnFrom = holds[group] === 0 ? end : 0;
      this.states.add(group << shift, (group + 1) << shift, slept[group] + sleepsOnFrom, wakes[group]);
      slept[group] = -sleepsOnFrom;
      wakes[group] = 0;
    }
  }
}

export function model(context: ArrayContext, options: Options): ModelParts {
  const banks = new ActiveBanks(context, options);
  return {
    power: banks,
    blockedByWrites: ({ low }) => (low & banks.mask) !== banks.current,
    repeatable: true,
    fastPath: { groups: banks },
  };
}
