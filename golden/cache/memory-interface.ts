import type { Access, Line, ModelPort, Patch, Step } from "../../src/common/model.js";
import type { Counter } from "../arrays/activity-counters.js";
import { newAccess } from "../engine/port.js";
import type { Process } from "../engine/scheduler.js";
import type { Datapath } from "./datapath.js";
import type { WriteBuffer } from "./write-buffer.js";

/**
 * The cache's end of its port to the next level. A refill request lasts until it is accepted, and a write
 * until its response. The unit that waits takes its next step in the cycle after that.
 */
export class MemoryInterface {
  /** Is given the response to a refill request. */
  onRefill: (response: Access) => void = () => {};
  /** Called in the cycle in which one is accepted. */
  onRefillRequest: (() => void) | undefined = undefined;
  private readonly port: ModelPort;
  private readonly write: Access;
  private readonly wholeLine: Patch;
  private readonly carriesData: boolean;
  private readonly reads: Counter;
  private readonly writes: Counter;
  private readonly writeBacks: Counter;
  private waiting: Process | undefined = undefined;
  private next: Step | undefined = undefined;

  constructor(
    { design, counters, lines }: Datapath,
    memory: ModelPort,
    readonly buffer: WriteBuffer | undefined,
  ) {
    const port = buffer?.port ?? memory;
    this.port = port;
    if (buffer !== undefined) buffer.onWritten = (write) => this.countWrite(write);
    this.write = newAccess(design);
    this.write.write = true;
    this.wholeLine = this.write.patch;
    this.carriesData = lines.contents !== undefined;
    this.reads = counters.counter("memoryReads");
    this.writes = counters.counter("memoryWrites");
    this.writeBacks = counters.counter("writebacks");
    port.requests.onTake = (request) => {
      if (request.write) return;
      this.reads.add(1);
      this.onRefillRequest?.();
      this.finish();
    };
    port.responses.onOffer = () => this.takeResponse();
  }

  /** `read` is the caller's, and comes back as the response. */
  requestRefill(read: Access, access: Access, unit: Process, next: Step): void {
    read.word = access.word;
    read.faulty = access.faulty;
    read.faultyBeat = access.faultyBeat;
    this.send(read, access, unit, next);
  }

  writeBack(line: Line, unit: Process, next: Step): void {
    const { write, wholeLine } = this;
    if (this.carriesData) wholeLine.bytes.set(line.bytes);
    write.writeBack = true;
    write.patch = wholeLine;
    this.send(write, line, unit, next);
  }

  store(access: Access, unit: Process, next: Step): void {
    this.write.writeBack = false;
    this.write.patch = access.patch;
    this.send(this.write, access, unit, next);
  }

  /** A store that takes no step of its own, if the write buffer accepts it in this cycle. */
  storeAtOnce(access: Access): boolean {
    return this.buffer?.accept(access) === true;
  }

  private send(request: Access, { low, high }: Access | Line, unit: Process, next: Step): void {
    request.low = low;
    request.high = high;
    this.waiting = unit;
    this.next = next;
    this.port.requests.offer(request);
  }

  private takeResponse(): void {
    const response = this.port.responses.take();
    if (!response.write) {
      this.onRefill(response);
      return;
    }
    if (this.buffer === undefined) this.countWrite(response);
    this.finish();
  }

  private countWrite({ writeBack }: Access): void {
    this.writes.add(1);
    if (writeBack) this.writeBacks.add(1);
  }

  private finish(): void {
    this.waiting?.schedule(1, this.next as Step);
  }
}
