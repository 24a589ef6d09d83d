import type { Process as ProcessContract, Step } from "../../src/contracts/model-ports.js";

/** The order of the steps within a cycle. */
export const Rank = { Bench: 0, Bus: 1, Unit: 2, Queue: 3, Arbiter: 4, Late: 5, Timer: 6 } as const;
export type Rank = (typeof Rank)[keyof typeof Rank];

function nothing(): void {}

/** A component's place in time. Components own one, and do not extend it, so that the queue sees one shape. */
export class Process implements ProcessContract {
  /** The cycle of its next step, if it `isDue`. */
  due = 0;
  isDue = false;
  step: Step = nothing;
  next: Process | undefined = undefined;
  /** Whether its steps would change nothing but counts, for as long as no other component acts. */
  isSettled: (() => boolean) | undefined = undefined;

  constructor(
    private readonly scheduler: Scheduler,
    readonly component: object,
    readonly rank: Rank,
  ) {}

  after(cycles: number, step: Step): void {
    if (cycles === 0) step.call(this.component);
    else this.schedule(cycles, step);
  }

  /** As `after`, but with 0 the step waits for its turn in this cycle. */
  schedule(cycles: number, step: Step): void {
    if (this.isDue) throw new Error("A process has one next step at most.");
    this.due = this.scheduler.now + cycles;
    this.step = step;
    this.scheduler.insert(this);
  }

  cancel(): void {
    if (this.isDue) this.scheduler.remove(this);
  }
}

/** Keeps the time of all components, and goes straight from one step that is due to the next. */
export class Scheduler {
  /** Only this class changes it. Cycle 0 is the first in which a cache is idle. */
  now = -1;
  /** The processes that are due, in order. There are a handful, so a list is quickest. */
  private first: Process | undefined = undefined;
  private isFinishingCycle = false;

  process(component: object, rank: Rank): Process {
    return new Process(this, component, rank);
  }

  /** Takes steps until one ends the task. That may be in the middle of a cycle. */
  run(task: { readonly isBusy: boolean }): void {
    while (task.isBusy) this.takeStep();
  }

  finishCycle(): void {
    this.isFinishingCycle = true;
    while (this.first !== undefined && this.first.due === this.now) this.takeStep();
    this.isFinishingCycle = false;
  }

  /** Goes on to the end of the next cycle in which anything happens. */
  nextCycle(): void {
    this.takeStep();
    this.finishCycle();
  }

  /** How many cycles can pass before that of the next step. It is −1 if one is still due in this cycle. */
  quietCycles(most: number): number {
    return this.first === undefined ? most : Math.min(most, this.first.due - this.now - 1) | 0;
  }

  /** Moves on through quiet cycles. */
  pass(cycles: number): void {
    this.now += cycles;
  }

  /** The first cycle in which something can happen, other than a step of a process that is settled. */
  horizon(): number {
    let process = this.isFinishingCycle ? undefined : this.first;
    while (process?.isSettled?.()) process = process.next;
    return process === undefined ? this.now : process.due;
  }

  insert(process: Process): void {
    const { due, rank } = process;
    let before: Process | undefined;
    let behind = this.first;
    while (behind !== undefined && (behind.due < due || (behind.due === due && behind.rank <= rank))) {
      before = behind;
      behind = behind.next;
    }
    process.next = behind;
    process.isDue = true;
    if (before === undefined) this.first = process;
    else before.next = process;
  }

  remove(process: Process): void {
    process.isDue = false;
    if (this.first === process) this.first = process.next;
    for (let before = this.first; before !== undefined; before = before.next) {
      if (before.next === process) before.next = process.next;
    }
  }

  private takeStep(): void {
    const process = this.first;
    if (process === undefined) throw new Error("The model is stuck: every component waits for another.");
    this.first = process.next;
    this.now = process.due;
    process.isDue = false;
    process.step.call(process.component);
  }
}
