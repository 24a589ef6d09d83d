import type { Access, ModelPort, StallStream } from "../../src/common/model.js";
import type { Command } from "../cache/arbiter.js";
import type { Cache } from "../cache/cache.js";
import { type Process, Rank, type Scheduler } from "../engine/scheduler.js";
import { Stream } from "./stalls.js";

/** Is told of handshakes in the cycle in which they happen, to estimate toggles. */
export interface RequesterWatcher {
  accessAccepted(access: Access, offered: number): void;
  commandAccepted(command: Command, offered: number): void;
  responseTaken(access: Access, offered: number): void;
}

/** The processor of the test bench. It is given each record in the cycle in which the one before finishes. */
export class Requester {
  /** Whether a record is in flight. */
  isBusy = false;
  /** The cycle in which the last was accepted. */
  acceptedIn = -1;
  /** The first cycle after the last mark. */
  windowStart = 0;
  watcher: RequesterWatcher | undefined = undefined;
  private readonly process: Process;
  private readonly port: ModelPort;
  private readonly commands: ModelPort<Command>;
  private readonly isBehindBus: boolean;
  private access: Access | undefined = undefined;
  private command: Command | undefined = undefined;
  private offeredIn = 0;

  constructor(
    private readonly scheduler: Scheduler,
    { port, commands, parts }: Cache,
    private readonly stalls?: readonly StallStream[],
  ) {
    this.process = scheduler.process(this, Rank.Bench);
    this.port = port;
    this.commands = commands;
    this.isBehindBus = parts.cpuBus !== undefined;
    port.requests.onTake = (access) => {
      this.acceptedIn = scheduler.now;
      this.watcher?.accessAccepted(access, this.offeredIn);
    };
    port.responses.onOffer = () => {
      this.offeredIn = scheduler.now;
      const stall = stalls === undefined ? 0 : stalls[Stream.Response].draw();
      if (stall === 0) this.takeResponse();
      else this.process.schedule(stall, this.takeResponse);
    };
    commands.requests.onTake = (command) => {
      this.acceptedIn = scheduler.now;
      this.watcher?.commandAccepted(command, this.offeredIn);
    };
    commands.responses.onOffer = () => {
      commands.responses.take();
      this.isBusy = false;
    };
  }

  issue(access: Access, gap: number): void {
    this.access = access;
    const cycles = this.cyclesUntilOffer(gap, !this.isBehindBus);
    if (cycles === 0) this.port.requests.offer(access);
    else this.process.schedule(cycles, this.offerAccess);
  }

  issueCommand(command: Command, gap: number): void {
    this.command = command;
    this.process.after(this.cyclesUntilOffer(gap, true), this.offerCommand);
  }

  private cyclesUntilOffer(gap: number, mayStall: boolean): number {
    const { now } = this.scheduler;
    const startsWindow = now < this.windowStart;
    let delay = gap === 0 && this.isBehindBus && !startsWindow ? 1 : gap;
    if (mayStall && this.stalls !== undefined) delay += this.stalls[Stream.Request].draw();
    const cycles = startsWindow ? delay + 1 : delay;
    this.isBusy = true;
    // With no delay it has been waiting all along.
    this.offeredIn = cycles === 0 ? this.acceptedIn + 1 : now + cycles;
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
    this.isBusy = false;
    this.watcher?.responseTaken(access, this.offeredIn);
  }
}
