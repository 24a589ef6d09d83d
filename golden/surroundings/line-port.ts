import type { Clock } from "../core/clock.js";
import type { Ledger } from "../core/ledger.js";
import type { Basics, MemoryPort } from "../core/parts.js";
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
  readonly storeCycles: number = 1;
  protected readonly clock: Clock;
  /** The cycle in which the last line arrives. */
  protected arrival = 0;
  private readonly ledger: Ledger;
  private readonly memoryCycles: number;

  constructor(
    { design, clock, ledger }: Basics,
    protected readonly stalls: Stalls | undefined,
    private readonly listener: MemoryListener | undefined,
    private readonly watcher?: MemoryWatcher,
  ) {
    this.clock = clock;
    this.ledger = ledger;
    this.memoryCycles = design.config.system.memoryCycles;
  }

  fetch(line: CarriedLine): void {
    const offered = this.clock.now;
    this.handshake();
    const accepted = this.clock.now - 1;
    this.ledger.counts.memoryReads++;
    this.arrival = accepted + this.memoryCycles + (this.stalls?.memoryResponse.draw() ?? 0);
    this.listener?.read(accepted, line);
    this.watcher?.fetch(offered, line, this.arrival);
  }

  awaitLine(): void {
    if (this.clock.now <= this.arrival) this.clock.now = this.arrival + 1;
  }

  writeBack(line: CarriedLine): void {
    const offered = this.clock.now;
    this.write("line");
    this.ledger.counts.memoryWrites++;
    this.listener?.writeBack(this.clock.now - 1, line);
    this.watcher?.writeBack(offered, line);
  }

  store(request: Request): void {
    const offered = this.clock.now;
    this.write("word");
    this.ledger.counts.memoryWrites++;
    this.listener?.store(this.clock.now - 1, request);
    this.watcher?.store(offered, request);
  }

  /** Moves to the cycle after the one in which a write is complete. */
  protected write(_size: "line" | "word"): void {
    this.handshake();
  }

  /** Moves to the cycle after the one in which memory accepts a request. */
  private handshake(): void {
    this.clock.now += (this.stalls?.memoryRequest.draw() ?? 0) + 1;
  }
}
