import type { Scheduler } from "../engine/scheduler.js";
import type { Registers } from "./register-array.js";

/** Counts the writes of an array that can have several in a cycle. Those count as one, with their bits added. */
export class SharedPort {
  private writtenIn = -1;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly registers: Registers,
  ) {}

  write(bits: number): void {
    const { now } = this.scheduler;
    this.registers.writeBits(bits, 0, Number(now !== this.writtenIn));
    this.writtenIn = now;
  }
}
