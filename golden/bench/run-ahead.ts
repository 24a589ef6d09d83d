import type { Access } from "../../src/common/model.js";
import type { CoreConfig } from "../../src/contracts/config.js";
import { type Process, Rank, type Scheduler } from "../engine/scheduler.js";

const never = Number.POSITIVE_INFINITY;

/** Says when a requester that does not wait for every response offers its next record. */
export class RunAhead {
  private readonly process: Process;
  /** The oldest first, each with the count of `worked` from which it holds the requester up. */
  private readonly unanswered: Access[] = [];
  private readonly limits: number[] = [];
  /** The cycles of gaps and stalls worked through before cycle `since`, and the last of them. */
  private worked = 0;
  private since = 0;
  private workedIn = -1;
  /** Of the record in hand, until it is offered. */
  private isWaiting = false;
  private isAccess = false;
  private left = 0;
  private earliest = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly options: CoreConfig["system"]["requester"],
    private readonly offer: (isAccess: boolean) => void,
  ) {
    this.process = scheduler.process(this, Rank.Bench);
  }

  /** In the cycle in which the record before is accepted. */
  start(delay: number, isAccess: boolean): void {
    this.isWaiting = true;
    this.isAccess = isAccess;
    this.left = delay;
    this.since = this.scheduler.now + 1;
    this.earliest = this.since;
    this.plan();
  }

  accepted(access: Access): void {
    const { postedWrites, window } = this.options;
    this.unanswered.push(access);
    this.limits.push(this.worked + (access.write ? (postedWrites ? never : 0) : window));
  }

  answered(access: Access): void {
    if (this.isWaiting) this.work();
    const place = this.unanswered.indexOf(access);
    this.unanswered.splice(place, 1);
    this.limits.splice(place, 1);
    if (this.isWaiting) this.decide();
  }

  private get limit(): number {
    const { limits } = this;
    if (!this.isAccess) return limits.length > 0 ? 0 : never;
    let limit = never;
    for (let i = 0; i < limits.length; i++) limit = Math.min(limit, limits[i]);
    return limit;
  }

  /** Catches up, to the end of this cycle. */
  private work(): void {
    const end = this.scheduler.now + 1;
    const cycles = Math.min(end - this.since, this.left, this.limit - this.worked);
    if (cycles > 0) {
      this.worked += cycles;
      this.left -= cycles;
      this.workedIn = this.since + cycles - 1;
    }
    this.since = end;
  }

  private mayOffer(worked: number): boolean {
    return worked < this.limit && this.unanswered.length < this.options.outstanding;
  }

  private decide(): void {
    const { now } = this.scheduler;
    this.work();
    this.process.cancel();
    if (
      this.left === 0 &&
      now >= this.earliest &&
      this.mayOffer(this.worked - Number(this.workedIn === now))
    ) {
      this.isWaiting = false;
      this.offer(this.isAccess);
    } else {
      this.plan();
    }
  }

  /** Comes back in the first cycle in which it could offer. If there is none, a response has to come first. */
  private plan(): void {
    const cycles = Math.max(1, this.left);
    if (this.mayOffer(this.worked + cycles - 1)) this.process.schedule(cycles, this.decide);
  }
}
