import { Profiler } from "../../golden/profile.js";
import type { Design } from "../config/design.js";
import { type Batch, Op } from "../trace/batch.js";
import { Splitter } from "../trace/splitter.js";
import type { Trace } from "../trace/trace.js";

/** Opens the trace afresh for another pass. */
export type Reopen = () => Promise<Trace>;
export type Warn = (message: string) => void;

/** Is told where an access left its line. The way is -1 if the line was not installed. */
export type Observer = (accesses: Batch, index: number, set: number, way: number) => void;

/** Plays a trace's records on the golden model, in pieces that the caller chooses. */
export class Replay {
  readonly model: Profiler;
  private readonly splitter: Splitter;

  constructor(design: Design, trace: Trace, warn: Warn = () => {}) {
    this.model = new Profiler(design);
    this.splitter = new Splitter(trace, design, warn);
  }

  play(records: Batch, start: number, end: number, observe?: Observer): void {
    const { splitter, model } = this;
    splitter.feed(records, start, end);
    while (splitter.hasInput) {
      const accesses = splitter.fill(Number.POSITIVE_INFINITY);
      model.play(
        accesses,
        0,
        accesses.count,
        observe && ((index, set, way) => observe(accesses, index, set, way)),
      );
    }
  }
}

/** PCs are told apart by this many low bits, which a number holds exactly with one to spare. */
export const PC_BITS = 52;
const HIGH_MASK = 2 ** (PC_BITS - 32) - 1;

/** The instruction behind a reference, or 0 if the trace does not say. */
export function pcOf({ op, pcLow, pcHigh, addressLow, addressHigh }: Batch, index: number): number {
  const pc = (pcHigh[index] & HIGH_MASK) * 2 ** 32 + pcLow[index];
  if (pc !== 0 || op[index] !== Op.Fetch) return pc;
  return (addressHigh[index] & HIGH_MASK) * 2 ** 32 + addressLow[index];
}
