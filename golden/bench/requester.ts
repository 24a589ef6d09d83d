import type { Access, ModelPort, StallStream } from "../../src/common/model.js";
import type { Command } from "../cache/arbiter.js";
import type { Cache } from "../cache/cache.js";
import { type Process, Rank, type Scheduler } from "../engine/scheduler.js";
import { RunAhead } from "./run-ahead.js";
import { Stream } from "./stalls.js";

/** Is told of handshakes in the cycle in which they happen, to estimate toggles. */
export interface RequesterWatcher {
  accessAccepted(access: Access, offered: number): void;
  commandAccepted(command: Command, offered: number): void;
  responseTaken(access: Access, offered: number): void;
}

/**
 * The processor of the test bench. It is given each record in the cycle in which the one before finishes or,
 * if it runs ahead, in which an access is accepted.
 */
export class Requester {
  /** Whether it is too early for the next record. */
  isBusy = false;
  unanswered = 0;
  readonly runAhead: RunAhead | undefined;
  /** Are told of each record that is accepted, and of each response that is taken. */
  onAccept: (() => void) | undefined = undefined;
  onResponse: ((access: Access) => void) | undefined = undefined;
  /** The cycle in which the last was accepted. */
  acceptedIn = -1;
  /** The first cycle in which the record in hand is on offer. */
  offeredIn = 0;
  /** The first cycle after the last mark. */
  windowStart = 0;
  watcher: RequesterWatcher | undefined = undefined;
  private readonly process: Process;
  private readonly port: ModelPort;
  private readonly commands: ModelPort<Command>;
  private readonly isBehindBus: boolean;
  private readonly offersEarly: boolean;
  private access: Access | undefined = undefined;
  private command: Command | undefined = undefined;
  private answeredIn = 0;

  constructor(
    private readonly scheduler: Scheduler,
    { port, commands, parts, path }: Cache,
    private readonly stalls?: readonly StallStream[],
  ) {
    this.process = scheduler.process(this, Rank.Bench);
    this.port = port;
    this.commands = commands;
    this.isBehindBus = parts.cpuBus !== undefined;
    const { requester } = path.design.config.system;
    const runsAhead = requester.postedWrites || requester.window > 0;
    this.offersEarly = !runsAhead && path.design.config.missesInFlight === 1;
    this.runAhead = runsAhead
      ? new RunAhead(scheduler, requester, (isAccess) => this.offerNow(isAccess))
      : undefined;
    port.requests.onTake = (access) => {
      this.acceptedIn = scheduler.now;
      this.unanswered++;
      this.onAccept?.();
      this.watcher?.accessAccepted(access, this.offeredIn);
      if (this.runAhead === undefined) return;
      this.runAhead.accepted(access);
      this.isBusy = false;
    };
    port.responses.onOffer = () => {
      this.answeredIn = scheduler.now;
      const stall = stalls === undefined ? 0 : stalls[Stream.Response].draw();
      if (stall === 0) this.takeResponse();
      else this.process.schedule(stall, this.takeResponse);
    };
    commands.requests.onTake = (command) => {
      this.acceptedIn = scheduler.now;
      this.onAccept?.();
      this.watcher?.commandAccepted(command, this.offeredIn);
    };
    commands.responses.onOffer = () => {
      commands.responses.take();
      this.isBusy = false;
    };
  }

  issue(access: Access, gap: number): void {
    this.access = access;
    if (this.unanswered > 0) {
      this.goOn(gap, true);
      return;
    }
    const cycles = this.cyclesUntilOffer(gap, !this.isBehindBus);
    if (cycles === 0) this.port.requests.offer(access);
    else this.process.schedule(cycles, this.offerAccess);
  }

  issueCommand(command: Command, gap: number): void {
    this.command = command;
    if (this.unanswered > 0) this.goOn(gap, false);
    else this.process.after(this.cyclesUntilOffer(gap, true), this.offerCommand);
  }

  private goOn(gap: number, isAccess: boolean): void {
    this.isBusy = true;
    this.runAhead?.start(gap + (this.stalls?.[Stream.Request].draw() ?? 0), isAccess);
  }

  private offerNow(isAccess: boolean): void {
    this.offeredIn = this.scheduler.now;
    if (isAccess) this.offerAccess();
    else this.offerCommand();
  }

  private cyclesUntilOffer(gap: number, mayStall: boolean): number {
    const { now } = this.scheduler;
    const startsWindow = now < this.windowStart;
    let delay = gap === 0 && this.isBehindBus && !startsWindow ? 1 : gap;
    if (mayStall && this.stalls !== undefined) delay += this.stalls[Stream.Request].draw();
    const cycles = startsWindow ? delay + 1 : delay;
    this.isBusy = true;
    // With no delay it may have been waiting all along.
    this.offeredIn = cycles === 0 && this.offersEarly ? this.acceptedIn + 1 : now + cycles;
    return cycles;
  }

  private offerAccess(): void {
    this.port.requests.offer(this.access as Access);
  }

  private offerCommand(): void {
    this.commands.requests.offer(this.command as Command);
  }

  private takeResponse(): void {
    const access = this.port.responses.take();
    this.unanswered--;
    this.onResponse?.(access);
    this.watcher?.responseTaken(access, this.answeredIn);
    if (this.runAhead === undefined) this.isBusy = false;
    else this.runAhead.answered(access);
  }
}
