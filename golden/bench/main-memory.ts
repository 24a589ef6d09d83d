import type { Access, ModelPort, StallStream } from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";
import { DelayLine } from "../engine/delay-line.js";
import { type Process, Rank, type Scheduler } from "../engine/scheduler.js";
import { Stream } from "./stalls.js";

/** Is told of each transfer in the cycle in which memory accepts it. It gives a read its `data`, if there is any. */
export type MemoryListener = (request: Access, cycle: number) => void;

/** Is then told its cycles, to estimate toggles. */
export type MemoryWatcher = (request: Access, offered: number, answered: number) => void;

/** Answers a write as it accepts it, and a read `memoryCycles` later. It answers reads in order, one in a cycle. */
export class MainMemory {
  listener: MemoryListener | undefined = undefined;
  watcher: MemoryWatcher | undefined = undefined;
  stalls: readonly StallStream[] | undefined = undefined;
  private readonly handshake: Process;
  private readonly reads: DelayLine<Access>;
  private readonly memoryCycles: number;
  private offeredIn = 0;
  private lastAnswerIn = -1;

  constructor(
    { config }: Design,
    private readonly scheduler: Scheduler,
    private readonly port: ModelPort,
  ) {
    this.handshake = scheduler.process(this, Rank.Bench);
    this.reads = new DelayLine(scheduler, Rank.Bench, (read) => port.responses.offer(read));
    this.memoryCycles = config.system.memoryCycles;
    port.requests.onOffer = () => {
      this.offeredIn = scheduler.now;
      if (this.stalls === undefined) this.accept();
      else this.handshake.after(this.stalls[Stream.MemoryRequest].draw(), this.accept);
    };
  }

  private accept(): void {
    const { now } = this.scheduler;
    const request = this.port.requests.take();
    if (!request.write) {
      const stall = this.stalls?.[Stream.MemoryResponse].draw() ?? 0;
      this.lastAnswerIn = Math.max(now + this.memoryCycles, this.lastAnswerIn + 1) + stall;
    }
    request.failed = false;
    this.listener?.(request, now);
    this.watcher?.(request, this.offeredIn, request.write ? now : this.lastAnswerIn);
    if (request.write) this.port.responses.offer(request);
    else this.reads.push(request, this.lastAnswerIn);
  }
}
