import { type Access, applyPatch, type Line, type LineAddress, type Patch } from "../../src/common/model.js";
import type { Registers } from "../arrays/register-array.js";
import { SharedPort } from "../arrays/shared-port.js";
import { emptyPatch, mergePatch, newAccess, newPatch } from "../engine/port.js";
import type { Datapath } from "./datapath.js";
import type { QueueEntry, ResponseQueue } from "./response-queue.js";

const never = Number.POSITIVE_INFINITY;

/** A line on its way from memory. */
export interface Miss {
  /** Its request to memory, and then the response. */
  readonly read: Access;
  /** The bytes that have been written over it. */
  readonly patch: Patch;
  isWritten: boolean;
  arrivedIn: number;
  /** The responses that it has still to make ready. */
  waiting: QueueEntry[];
}

/** The lines that have been asked of memory and are not yet being refilled, with the accesses that wait for them. */
export class MissRegisters {
  /** Each oldest first. */
  private readonly free: Miss[];
  private readonly inUse: Miss[] = [];
  private readonly addresses: Registers;
  private readonly lines: SharedPort;

  constructor(
    private readonly path: Datapath,
    private readonly queue: ResponseQueue,
    /** Called in a cycle in which a line arrives. */
    private readonly onArrival: () => void,
  ) {
    const { design, counters, scheduler } = path;
    const { lineBytes, lineAddressBits, offsetBits, wordOffsetBits, traits } = design;
    const length = design.config.missesInFlight;
    const wordBits = traits.wordsComeFirst ? offsetBits - wordOffsetBits : 0;
    this.free = Array.from({ length }, () => {
      const read = newAccess(design);
      const miss = { read, patch: newPatch(lineBytes), isWritten: false, arrivedIn: never, waiting: [] };
      read.onWord = () => this.wordArrived(miss);
      return miss;
    });
    this.addresses = counters.registers("miss_address", length, lineAddressBits + wordBits, { flips: false });
    this.lines = new SharedPort(
      scheduler,
      counters.registers("miss_line", length, 9 * lineBytes, { flips: false }),
    );
  }

  get isEmpty(): boolean {
    return this.inUse.length === 0;
  }

  /** Whether the oldest one's line arrived before this cycle. */
  get hasRefill(): boolean {
    return this.inUse.length > 0 && this.inUse[0].arrivedIn < this.path.scheduler.now;
  }

  /** The request to memory of the register that is taken next. */
  get nextRead(): Access {
    return this.free[0].read;
  }

  holding({ low, high }: LineAddress): Miss | undefined {
    for (const miss of this.inUse) if (miss.read.low === low && miss.read.high === high) return miss;
    return undefined;
  }

  admits(access: Access): boolean {
    const miss = this.holding(access);
    if (miss === undefined) return this.free.length > 0;
    if (miss.arrivedIn !== never) return false;
    return access.write ? !this.path.design.stores : !miss.isWritten;
  }

  /** Memory has accepted `nextRead`, for the access in the engine. */
  take(access: Access): void {
    const miss = this.free.shift() as Miss;
    miss.isWritten = false;
    miss.arrivedIn = never;
    if (this.path.lines.contents !== undefined) emptyPatch(miss.patch);
    this.inUse.push(miss);
    this.addresses.writeRows(1);
    if (!access.write || this.path.design.writeBack) this.awaitLine(miss);
    if (access.write) this.write(miss, access.patch);
  }

  /** The access in the engine is answered from this register. */
  awaitLine(miss: Miss): void {
    miss.waiting.push(this.queue.handOver());
  }

  write(miss: Miss, patch: Patch): void {
    miss.isWritten = true;
    this.lines.write(9 * patch.count);
    if (this.path.lines.contents !== undefined) mergePatch(miss.patch, patch);
  }

  lineArrived(read: Access): void {
    const { design, scheduler } = this.path;
    const miss = this.holding(read) as Miss;
    miss.arrivedIn = scheduler.now;
    this.lines.write(design.lineBits);
    for (const entry of miss.waiting) this.queue.fill(entry, read);
    if (design.config.earlyRestart || read.failed) this.answer(miss);
    this.onArrival();
  }

  /** Frees the oldest. It stays as it is until the engine takes another. */
  release(): Miss {
    const miss = this.inUse.shift() as Miss;
    this.free.push(miss);
    return miss;
  }

  copyOut({ read, patch, isWritten }: Miss, line: Line): void {
    line.low = read.low;
    line.high = read.high;
    line.dirty = isWritten && this.path.design.writeBack;
    if (this.path.lines.contents === undefined) return;
    line.bytes.set(read.data);
    applyPatch(patch, line.bytes);
  }

  answer({ waiting }: Miss): void {
    for (const entry of waiting) this.queue.makeReady(entry);
    waiting.length = 0;
  }

  private wordArrived(miss: Miss): void {
    const { read, waiting } = miss;
    const wantsWord = ({ access }: QueueEntry): boolean => !access.write && access.word === read.word;
    miss.waiting = waiting.filter((entry) => !wantsWord(entry));
    for (const entry of waiting.filter(wantsWord)) {
      this.queue.fill(entry, read);
      this.queue.makeReady(entry);
    }
  }
}
