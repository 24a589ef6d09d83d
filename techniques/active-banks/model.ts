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

/** 1 if so, and else 0, with no branch. */
const isZero = (value: number): number => Math.clz32(value) >> 5;
const isNegative = (value: number): number => value >>> 31;

/** Further back than any access of a run. */
const longAgo = -(2 ** 30);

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
  /** Of the last steps, in all. */
  private stalledCycles = 0;
  private readonly wokenIn: Int32Array;
  /** By group, in this window: its wakes, and the cycles in which it woke less those in which it fell asleep. */
  private readonly wakes: Float64Array;
  private readonly slept: Float64Array;
  private readonly oneStep = new Int32Array(2);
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
    this.wokenIn = new Int32Array(banks);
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
    if (group === this.group && now >= this.usableFrom) return 0;
    this.oneStep[0] = set;
    if (group !== this.group) this.switchGroups(this.oneStep, 1, now);
    const cycles = this.wokenIn[group] === this.run ? Math.max(0, this.usableFrom - now) : 0;
    if (forAccess && cycles > 0) this.stalls.add();
    return cycles;
  }

  enter(log: Int32Array, hits: number, later: number): number {
    this.stalls.add(this.switchGroups(log, hits, later));
    return this.stalledCycles;
  }

  /** Returns how many of the steps are stalled. Cycles here count from `later`, which keeps them small. */
  private switchGroups(log: Int32Array, steps: number, later: number): number {
    const { lists, span, holds, wokenIn, wakes, slept, shift, wakeCycles, listRegisters } = this;
    const { countsFlips } = this.stateRegister;
    let { run, group: from } = this;
    let usableFrom = Math.max(longAgo, this.usableFrom - later) | 0;
    let stalled = 0;
    let stalls = 0;
    let learnt = 0;
    let flips = 0;
    for (let step = 0; step < 2 * steps; step += 2) {
      const to = log[step] >> shift;
      const start = (stalled - log[step + 1]) | 0;
      const cycle = later + start;
      run = (run + isNegative(usableFrom - start - 1)) | 0;
      let woken = 0;
      for (let at = to * span, end = at + span; at < end; at++) {
        const group = lists[at];
        const wakesUp = isZero(holds[group]++);
        wokenIn[group] ^= -wakesUp & (wokenIn[group] ^ run);
        wakes[group] += wakesUp;
        slept[group] += wakesUp * cycle;
        woken += wakesUp;
      }
      let fallen = 0;
      for (let at = from * span, end = at + span; at < end; at++) {
        const group = lists[at];
        const falls = isZero(--holds[group]);
        slept[group] -= falls * cycle;
        fallen += falls;
      }
      usableFrom += (isZero(woken) - 1) & (start + wakeCycles - usableFrom);
      const waits = isNegative(start - usableFrom) & isZero(wokenIn[to] ^ run);
      stalled += -waits & (usableFrom - start);
      stalls += waits;
      if (countsFlips) flips += woken + fallen + countOnes(from ^ to);
      if (listRegisters !== undefined) learnt += this.learn(from * span, to, listRegisters);
      from = to;
    }
    this.run = run;
    this.group = from;
    this.usableFrom = later + usableFrom;
    this.stalledCycles = stalled;
    this.stateRegister.writeRows(steps, flips);
    listRegisters?.writeRows(learnt);
    return stalls;
  }

  /** The new group goes to the front of a list's successors, unless it is among them. Returns 1 if it does. */
  private learn(first: number, to: number, registers: RegisterArray): number {
    const { lists } = this;
    const end = first + this.span;
    let isNew = 1;
    for (let at = first + 1; at < end; at++) isNew &= isZero(lists[at] ^ to) ^ 1;
    for (let at = first + 1, moving = to; at < end; at++) {
      const before = lists[at];
      lists[at] ^= -isNew & (before ^ moving);
      if (registers.countsFlips) registers.flip(before, lists[at]);
      moving = before;
    }
    return isNew;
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
