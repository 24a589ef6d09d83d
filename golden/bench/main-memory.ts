import type { Access, ModelPort, StallStream } from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";
import { type Process, Rank, type Scheduler } from "../engine/scheduler.js";
import { Stream } from "./stalls.js";

/** Is told of each transfer in the cycle in which memory accepts it. It gives a read its `data`, if there is any. */
export type MemoryListener = (request: Access, cycle: number) => void;

/** Is then told its cycles, to estimate toggles. */
export type MemoryWatcher = (request: Access, offered: number, accepted: number, answered: number) => void;

/** Answers a write as it accepts it, and a read `memoryCycles` later. It works on one read at a time. */
export class MainMemory {
  listener: MemoryListener | undefined = undefined;
  watcher: MemoryWatcher | undefined = undefined;
  stalls: readonly StallStream[] | undefined = undefined;
  private readonly handshake: Process;
  private readonly reading: Process;
  private readonly memoryCycles: number;
  private offeredIn = 0;
  private read: Access | undefined = undefined;

  constructor(
    { config }: Design,
    private readonly scheduler: Scheduler,
    private readonly port: ModelPort,
  ) {
    this.handshake = scheduler.process(this, Rank.Bench);
    this.reading = scheduler.process(this, Rank.Bench);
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
    const cycles = request.write ? 0 : this.memoryCycles + (this.stalls?.[Stream.MemoryResponse].draw() ?? 0);
    request.failed = false;
    this.listener?.(request, now);
    this.watcher?.(request, this.offeredIn, now, now + cycles);
    if (request.write) {
      this.port.responses.offer(request);
    } else {
      this.read = request;
      this.reading.schedule(cycles, this.answerRead);
    }
  }

  private answerRead(): void {
    this.port.responses.offer(this.read as Access);
  }
}
