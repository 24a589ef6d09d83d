import type { Access, ModelPort } from "../../src/common/model.js";
import { SharedPort } from "../arrays/shared-port.js";
import { newAccess } from "../engine/port.js";
import { type Process, Rank } from "../engine/scheduler.js";
import type { Datapath } from "./datapath.js";
import type { Responder } from "./responder.js";

const never = Number.POSITIVE_INFINITY;

/** The place of one access's response, from its acceptance until it is taken. */
export interface QueueEntry {
  access: Access;
  readonly bytes: Uint8Array;
  isReady: boolean;
  freeFrom: number;
}

/** With several misses in flight, holds the responses that are not ready, or that wait for their turn. */
export class ResponseQueue implements Responder {
  private readonly process: Process;
  private readonly entries: QueueEntry[];
  private next = 0;
  /** The oldest first. */
  private readonly inUse: QueueEntry[] = [];
  /** That of the access in the engine, until it is answered or left to a miss register. */
  private owed: QueueEntry | undefined = undefined;
  private takenIn = -1;
  private readonly data: SharedPort;

  constructor(
    private readonly path: Datapath,
    private readonly port: ModelPort,
    private readonly retire: (access: Access) => void,
    /** Called in a cycle in which an entry is released. */
    private readonly onRelease: () => void,
  ) {
    const { design, scheduler, counters } = path;
    const length = 2 * design.config.missesInFlight;
    const access = newAccess(design);
    this.process = scheduler.process(this, Rank.Queue);
    this.entries = Array.from({ length }, () => ({
      access,
      bytes: new Uint8Array(design.lineBytes),
      isReady: false,
      freeFrom: 0,
    }));
    this.data = new SharedPort(
      scheduler,
      counters.registers("response_data", length, design.wordBits, { flips: false }),
    );
    port.responses.onTake = (taken) => this.release(taken);
  }

  get isEmpty(): boolean {
    return this.inUse.length === 0;
  }

  /** Whether the entry whose turn it is is free. */
  get hasRoom(): boolean {
    return this.entries[this.next].freeFrom <= this.path.scheduler.now;
  }

  open(access: Access): void {
    const entry = this.entries[this.next];
    this.next = (this.next + 1) % this.entries.length;
    entry.access = access;
    entry.isReady = false;
    entry.freeFrom = never;
    this.inUse.push(entry);
    this.owed = entry;
  }

  /** The engine will not answer the access in hand. */
  handOver(): QueueEntry {
    const entry = this.owed as QueueEntry;
    this.owed = undefined;
    return entry;
  }

  answerEarly(access: Access): void {
    const entry = this.handOver();
    this.fill(entry, access);
    this.makeReady(entry);
  }

  respond(access: Access): void {
    if (this.owed !== undefined) this.answerEarly(access);
    this.retire(access);
  }

  /** Gives an entry its status, and a read's entry its data. */
  fill({ access, bytes }: QueueEntry, { failed, data }: Access): void {
    access.failed = failed;
    if (access.write) return;
    this.data.write(this.path.design.wordBits);
    if (this.path.lines.contents === undefined) return;
    if (failed) bytes.fill(0);
    else bytes.set(data);
    access.data = bytes;
  }

  makeReady(entry: QueueEntry): void {
    entry.isReady = true;
    this.wake();
  }

  private wake(): void {
    if (this.process.isDue || this.port.responses.offered !== undefined) return;
    this.process.schedule(Number(this.takenIn === this.path.scheduler.now), this.offer);
  }

  private offer(): void {
    const { inUse } = this;
    const entry = this.path.design.config.idBits === 0 ? inUse[0] : inUse.find(({ isReady }) => isReady);
    if (entry?.isReady) this.port.responses.offer(entry.access);
  }

  private release(taken: Access): void {
    const { inUse } = this;
    const [entry] = inUse.splice(
      inUse.findIndex(({ access }) => access === taken),
      1,
    );
    this.takenIn = this.path.scheduler.now;
    entry.freeFrom = this.takenIn + 1;
    if (inUse.length > 0) this.wake();
    this.onRelease();
  }
}
