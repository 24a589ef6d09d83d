import type {
  Access,
  Command,
  ModelPort,
  Reconfiguration,
  ReconfigurationRequest,
} from "../../src/common/model.js";
import { type Process, Rank, type Scheduler } from "../engine/scheduler.js";

export type { Command };

export type Work = Command["kind"] | "access" | "refill" | "reconfiguration";

/** The units that the arbiter starts. Each calls `finish` in its last cycle. */
export interface Units {
  reconfigure(start: () => Reconfiguration): void;
  command(command: Command): void;
  access(access: Access): void;
  refill(): void;
}

/** In a cache that overlaps its work: what the units around the engine allow in this cycle. */
export interface Admission {
  readonly isEmpty: boolean;
  readonly hasMisses: boolean;
  readonly hasRefill: boolean;
  admits(access: Access): boolean;
}

/** Is told of the arbiter's present cycle, to estimate the toggles of the ready pins. */
export interface ArbiterWatcher {
  started(work: Work): void;
  finished(takesRequest: boolean): void;
  /** So many reconfigurations of two cycles have passed, with idle cycles before and after each. */
  skipped(times: number): void;
}

interface Claim {
  isPending: boolean;
  readonly start: () => Reconfiguration;
}

/** Gives the engine to one thing at a time: a refill, else a pending reconfiguration, else a command, else a request. */
export class Arbiter {
  watcher: ArbiterWatcher | undefined = undefined;
  admission: Admission | undefined = undefined;
  /** Whether work is in hand. Only this class changes it. */
  isBusy = false;
  /** Whether a request can be accepted in the very cycle in which the last work finished. */
  takesRequest = false;
  private readonly process: Process;
  /** The most urgent first. */
  private readonly claims: Claim[] = [];
  private pendingClaims = 0;
  private finishedIn = -1;
  private reconsiderFrom = -1;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly port: ModelPort,
    private readonly commands: ModelPort<Command>,
    private readonly units: Units,
  ) {
    this.process = scheduler.process(this, Rank.Arbiter);
    port.requests.onOffer = () => this.requestOffered();
    commands.requests.onOffer = () => this.wake(0);
  }

  /** Whether nothing is in hand, and nothing waits. */
  get isFree(): boolean {
    return !this.isBusy && !this.process.isDue;
  }

  /** Whether that has been so for all of this cycle, with no work outside the engine. */
  get isIdle(): boolean {
    return this.isFree && this.finishedIn < this.scheduler.now && this.admission?.isEmpty !== false;
  }

  reconfiguration(start: () => Reconfiguration): ReconfigurationRequest {
    const claim = { isPending: false, start };
    this.claims.unshift(claim);
    return { request: () => this.setPending(claim, true), withdraw: () => this.setPending(claim, false) };
  }

  /** The work in hand ends in this cycle. After an access, a request may follow at once. */
  finish(mayTakeRequest: boolean): void {
    this.isBusy = false;
    this.finishedIn = this.scheduler.now;
    this.takesRequest = mayTakeRequest && this.pendingClaims === 0 && !this.admission?.hasRefill;
    this.watcher?.finished(this.takesRequest);
    if (this.port.requests.offered !== undefined) this.requestOffered();
    else if (
      this.pendingClaims > 0 ||
      this.commands.requests.offered !== undefined ||
      this.admission?.hasMisses
    )
      this.wake(1);
  }

  /** What could not start in this cycle may be able to in the next. */
  reconsider(): void {
    this.reconsiderFrom = this.scheduler.now + 1;
    this.wake(1);
  }

  private setPending(claim: Claim, isPending: boolean): void {
    this.pendingClaims += Number(isPending) - Number(claim.isPending);
    claim.isPending = isPending;
    if (isPending || this.admission?.hasMisses) this.wake(1);
  }

  private requestOffered(): void {
    if (this.isBusy) return;
    if (this.takesRequest && this.finishedIn === this.scheduler.now && this.admitsRequest()) {
      this.process.cancel();
      this.startAccess();
    } else {
      this.wake(0);
    }
  }

  /** Has it choose in the first idle cycle that is at least so far off. */
  private wake(cycles: number): void {
    const { process } = this;
    if (this.isBusy) return;
    if (cycles === 0 && this.reconsiderFrom > this.scheduler.now) process.cancel();
    if (!process.isDue) process.schedule(this.finishedIn === this.scheduler.now ? 1 : cycles, this.choose);
  }

  private choose(): void {
    const claim = this.pendingClaims > 0 ? this.claims.find(({ isPending }) => isPending) : undefined;
    const command = this.commands.requests.offered;
    if (this.admission?.hasRefill) {
      this.start("refill");
      this.units.refill();
    } else if (claim === undefined && command === undefined) {
      if (this.admitsRequest()) this.startAccess();
    } else if (!this.admission?.hasMisses) {
      this.startMaintenance(claim);
    }
    if (this.reconsiderFrom > this.scheduler.now) this.wake(1);
  }

  private admitsRequest(): boolean {
    const request = this.port.requests.offered;
    return request !== undefined && (this.admission === undefined || this.admission.admits(request));
  }

  private startMaintenance(claim: Claim | undefined): void {
    const { requests } = this.commands;
    if (claim === undefined) {
      this.start((requests.offered as Command).kind);
      this.units.command(requests.take());
    } else {
      this.start("reconfiguration");
      this.setPending(claim, false);
      this.units.reconfigure(claim.start);
    }
  }

  private startAccess(): void {
    this.start("access");
    this.units.access(this.port.requests.take());
  }

  private start(work: Work): void {
    this.isBusy = true;
    this.watcher?.started(work);
  }
}
