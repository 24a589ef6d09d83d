import type { Access, Line, ModelPort, Patch, Step } from "../../src/common/model.js";
import type { Counter } from "../arrays/activity-counters.js";
import { newAccess } from "../engine/port.js";
import type { Process } from "../engine/scheduler.js";
import type { Datapath } from "./datapath.js";

/**
 * The cache's end of its port to the next level. A refill request lasts until it is accepted, and a write
 * until its response. The unit that waits takes its next step in the cycle after that.
 */
export class MemoryInterface {
  /** Is given the response to a refill request. */
  onRefill: (response: Access) => void = () => {};
  private readonly read: Access;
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
    private readonly port: ModelPort,
  ) {
    this.read = newAccess(design);
    this.write = newAccess(design);
    this.write.write = true;
    this.wholeLine = this.write.patch;
    this.carriesData = lines.contents !== undefined;
    this.reads = counters.counter("memoryReads");
    this.writes = counters.counter("memoryWrites");
    this.writeBacks = counters.counter("writebacks");
    port.requests.onTake = (request) => {
      if (!request.write) this.finish(this.reads);
    };
    port.responses.onOffer = () => this.takeResponse();
  }

  requestRefill(access: Access, unit: Process, next: Step): void {
    this.read.faulty = access.faulty;
    this.send(this.read, access, unit, next);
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
    if (response.writeBack) this.writeBacks.add(1);
    this.finish(this.writes);
  }

  private finish(transfers: Counter): void {
    transfers.add(1);
    this.waiting?.schedule(1, this.next as Step);
  }
}
