import type { Clock } from "../core/clock.js";
import type { Ledger } from "../core/ledger.js";
import type { MemoryPort } from "../core/parts.js";
import type { CarriedLine } from "../core/registers.js";
import type { Request } from "../core/request.js";
import type { MemoryWatcher } from "../core/watchers.js";
import type { Stalls } from "./stalls.js";

/** Is told of each transfer, with the cycle in which memory accepts it. */
export interface MemoryListener {
  read(cycle: number, line: CarriedLine): void;
  writeBack(cycle: number, line: CarriedLine): void;
  store(cycle: number, request: Request): void;
}

/** The memory port that moves a whole line in one transfer. */
export class LinePort implements MemoryPort {
  /** The cycle in which the last request was first offered. */
  private offered = 0;
  private arrival = 0;

  constructor(
    private readonly memoryCycles: number,
    private readonly clock: Clock,
    private readonly ledger: Ledger,
    private readonly stalls: Stalls | undefined,
    private readonly listener: MemoryListener | undefined,
    private readonly watcher: MemoryWatcher | undefined,
  ) {}

  fetch(line: CarriedLine): void {
    this.handshake();
    const accepted = this.clock.now - 1;
    this.ledger.counts.memoryReads++;
    this.arrival = accepted + this.memoryCycles + (this.stalls?.memoryResponse.draw() ?? 0);
    this.listener?.read(accepted, line);
    this.watcher?.fetch(this.offered, line, this.arrival);
  }

  awaitLine(): void {
    if (this.clock.now <= this.arrival) this.clock.now = this.arrival + 1;
  }

  writeBack(line: CarriedLine): void {
    this.handshake();
    this.ledger.counts.memoryWrites++;
    this.listener?.writeBack(this.clock.now - 1, line);
    this.watcher?.writeBack(this.offered, line);
  }

  store(request: Request): void {
    this.handshake();
    this.ledger.counts.memoryWrites++;
    this.listener?.store(this.clock.now - 1, request);
    this.watcher?.store(this.offered, request);
  }

  /** Moves to the cycle after the one in which memory accepts a request. */
  private handshake(): void {
    this.offered = this.clock.now;
    this.clock.now += (this.stalls?.memoryRequest.draw() ?? 0) + 1;
  }
}
