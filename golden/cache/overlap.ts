import { type Access, type ModelPort, Outcome } from "../../src/common/model.js";
import type { Counter } from "../arrays/activity-counters.js";
import { type Process, Rank } from "../engine/scheduler.js";
import type { Admission, Arbiter } from "./arbiter.js";
import type { Datapath } from "./datapath.js";
import { DelayedWrite } from "./delayed-write.js";
import { type Miss, MissRegisters } from "./miss-registers.js";
import { ResponseQueue } from "./response-queue.js";
import { WriteBuffer } from "./write-buffer.js";

/** How accesses leave the engine. */
export interface Retirements {
  retire(access: Access): void;
  /** Of one that shares a refill. */
  retireShared(access: Access): void;
}

/** The units that hold work outside the engine, each only if its key is on, and what they let the engine start. */
export class Overlap implements Admission {
  readonly writeBuffer: WriteBuffer | undefined;
  readonly delayedWrite: DelayedWrite | undefined;
  readonly queue: ResponseQueue | undefined;
  readonly misses: MissRegisters | undefined;
  private readonly process: Process;
  private readonly sharedRefills: Counter;
  private sharer: Access | undefined = undefined;
  private shared: Miss | undefined = undefined;

  constructor(
    path: Datapath,
    port: ModelPort,
    memory: ModelPort,
    arbiter: Arbiter,
    private readonly engine: Retirements,
  ) {
    const { writeBuffer, fastWrites, missesInFlight } = path.design.config;
    const reconsider = (): void => arbiter.reconsider();
    const retire = (access: Access): void => engine.retire(access);
    this.writeBuffer = writeBuffer > 0 ? new WriteBuffer(path, memory) : undefined;
    this.delayedWrite = fastWrites ? new DelayedWrite(path, reconsider) : undefined;
    this.queue = missesInFlight > 1 ? new ResponseQueue(path, port, retire, reconsider) : undefined;
    this.misses = this.queue && new MissRegisters(path, this.queue, reconsider);
    this.process = path.scheduler.process(this, Rank.Unit);
    this.sharedRefills = path.counters.counter("sharedRefills");
  }

  get isEmpty(): boolean {
    return this.writeBuffer?.isEmpty !== false && this.queue?.isEmpty !== false && !this.hasMisses;
  }

  get hasMisses(): boolean {
    return this.misses?.isEmpty === false;
  }

  get hasRefill(): boolean {
    return this.misses?.hasRefill === true;
  }

  admits(access: Access): boolean {
    if (this.delayedWrite?.blocks(access)) return false;
    return this.queue?.hasRoom !== false && this.misses?.admits(access) !== false;
  }

  /** Is given each request as it is accepted. Returns whether it shares a refill, and so makes no lookup. */
  shares(access: Access): boolean {
    this.queue?.open(access);
    this.shared = this.misses?.holding(access);
    if (this.shared === undefined) return false;
    this.sharer = access;
    this.misses?.awaitLine(this.shared);
    this.process.schedule(1, this.share);
    return true;
  }

  private share(): void {
    const access = this.sharer as Access;
    if (access.write) this.misses?.write(this.shared as Miss, access.patch);
    access.outcome = Outcome.Primary;
    this.sharedRefills.add(1);
    this.engine.retireShared(access);
  }
}
