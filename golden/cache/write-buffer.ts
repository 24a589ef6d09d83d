import type { Access, LineAddress, ModelPort, Process, Step } from "../../src/common/model.js";
import type { Registers } from "../arrays/register-array.js";
import { emptyPatch, mergePatch, newAccess, newPort } from "../engine/port.js";
import { Rank, type Process as ScheduledProcess } from "../engine/scheduler.js";
import type { Datapath } from "./datapath.js";

/** Stands between the engine and memory. It answers a write as it accepts it, and lets reads of other lines pass. */
export class WriteBuffer {
  /** Towards the engine. */
  readonly port: ModelPort = newPort();
  /** Is told of each entry as it leaves. */
  onWritten: (write: Access) => void = () => {};
  private readonly retrying: ScheduledProcess;
  private readonly draining: ScheduledProcess;
  private readonly free: Access[];
  /** The oldest first. */
  private readonly entries: Access[] = [];
  /** The last to leave. For the rest of that cycle it still counts as the oldest. */
  private leftIn = -1;
  /** Whether memory has been offered a request that it is not done with, and else the cycle in which it was. */
  private isOffering = false;
  private offeredUntil = -1;
  private waiting: { unit: Process; step: Step } | undefined = undefined;
  private readonly registers: Registers;

  constructor(
    private readonly path: Datapath,
    private readonly memory: ModelPort,
  ) {
    const { design, scheduler, counters } = path;
    const { lineAddressBits, lineBits, lineBytes, stores } = design;
    const length = design.config.writeBuffer;
    this.retrying = scheduler.process(this, Rank.Unit);
    this.draining = scheduler.process(this, Rank.Queue);
    this.free = Array.from({ length }, () => Object.assign(newAccess(design), { write: true }));
    const bits = lineAddressBits + lineBits + (stores ? lineBytes : 0);
    this.registers = counters.registers("write_buffer", length, bits, { flips: false });
    this.port.requests.onOffer = () => this.serveEngine();
    memory.requests.onTake = (request) => {
      if (request.write) return;
      this.endOffer();
      this.port.requests.take();
    };
    memory.responses.onOffer = () => {
      const response = memory.responses.take();
      if (response.write) this.leave();
      else this.port.responses.offer(response);
    };
  }

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  /** Whether this cycle started with it empty. If not, the step is called in the first that does. */
  startedEmpty(unit: Process, step: Step): boolean {
    if (!this.isEmpty) this.waiting = { unit, step };
    else if (this.isLeaving) unit.after(1, step);
    else return true;
    return false;
  }

  /** Takes a write in this cycle, if it can. */
  accept(write: Access): boolean {
    const { entries, free } = this;
    const place = this.placeOf(write);
    let entry: Access;
    if (place >= (this.isLeaving ? 0 : 1)) {
      entry = entries[place];
      entry.writeBack ||= write.writeBack;
      this.registers.writeBits(9 * write.patch.count, 0);
    } else if (free.length > Number(this.isLeaving)) {
      entry = free.shift() as Access;
      entry.low = write.low;
      entry.high = write.high;
      entry.writeBack = write.writeBack;
      if (this.path.lines.contents !== undefined) emptyPatch(entry.patch);
      entries.push(entry);
      this.registers.writeRows(1);
      this.drainNext();
    } else {
      return false;
    }
    if (this.path.lines.contents !== undefined) mergePatch(entry.patch, write.patch);
    return true;
  }

  private get isLeaving(): boolean {
    return this.leftIn === this.path.scheduler.now;
  }

  /** Of the newest entry with this line, or −1. */
  private placeOf({ low, high }: LineAddress): number {
    const { entries } = this;
    let place = entries.length - 1;
    while (place >= 0 && (entries[place].low !== low || entries[place].high !== high)) place--;
    return place;
  }

  /** A request that has to wait is tried again after each entry that leaves. */
  private serveEngine(): void {
    const { requests, responses } = this.port;
    const request = requests.offered;
    if (request === undefined || request === this.memory.requests.offered) return;
    if (request.write) {
      if (this.accept(request)) responses.offer(requests.take());
    } else if (!this.isOffering && !this.isLeaving && this.placeOf(request) < 0) {
      this.offer(request);
    }
  }

  private drainNext(): void {
    if (!this.draining.isDue) this.draining.schedule(1, this.drain);
  }

  private drain(): void {
    if (this.isOffering || this.isEmpty) return;
    if (this.offeredUntil === this.path.scheduler.now) this.drainNext();
    else this.offer(this.entries[0]);
  }

  private offer(request: Access): void {
    this.isOffering = true;
    this.memory.requests.offer(request);
  }

  private endOffer(): void {
    this.isOffering = false;
    this.offeredUntil = this.path.scheduler.now;
    if (!this.isEmpty) this.drainNext();
  }

  private leave(): void {
    const { waiting } = this;
    const entry = this.entries.shift() as Access;
    this.free.push(entry);
    this.leftIn = this.path.scheduler.now;
    this.onWritten(entry);
    this.endOffer();
    this.retrying.schedule(1, this.serveEngine);
    if (waiting === undefined || !this.isEmpty) return;
    this.waiting = undefined;
    waiting.unit.after(1, waiting.step);
  }
}
