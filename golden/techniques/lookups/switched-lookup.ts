import type { Flops, Ledger } from "../../core/ledger.js";
import type { Probe } from "../../core/probe.js";
import type { Request } from "../../core/request.js";
import type { Lookup, ModeStack } from "../../core/seams.js";
import type { LineBuffer } from "../buffers/line-buffer.js";

const modeBits = 3;
const withLineBuffer = 4;
const stackEntries = 16;
const deepest = 65535;

/** Lets software choose among some lookups, with or without a line buffer, and keeps a stack of its choices. */
export class SwitchedLookup implements Lookup, ModeStack {
  readonly steady = false;
  private mode = 0;
  private lookup: Lookup;
  /** Pushes that have had no pop, saved or not. */
  private depth = 0;
  private readonly saved = new Uint8Array(stackEntries);
  private readonly modeFlops: Flops;
  private readonly stackFlops: Flops;

  constructor(
    ledger: Ledger,
    /** By mode. One that is not listed acts as the first. */
    private readonly lookups: readonly Lookup[],
    private readonly lineBuffer: LineBuffer,
  ) {
    this.lookup = lookups[0];
    lineBuffer.loads = false;
    this.modeFlops = ledger.flops("lookup_mode", 1, modeBits);
    this.stackFlops = ledger.flops("lookup_stack", stackEntries, modeBits);
  }

  first(request: Request, probe: Probe): void {
    this.lookup.first(request, probe);
  }

  next(request: Request, probe: Probe): boolean {
    return this.lookup.next(request, probe);
  }

  push(mode: number): void {
    const { depth, saved } = this;
    this.depth = Math.min(deepest, depth + 1);
    if (depth >= stackEntries) return;
    this.stackFlops.write(saved[depth], this.mode);
    saved[depth] = this.mode;
    this.enter(mode);
  }

  pop(): void {
    if (this.depth > 0 && --this.depth < stackEntries) this.enter(this.saved[this.depth]);
  }

  private enter(mode: number): void {
    this.modeFlops.load(mode);
    this.mode = mode;
    this.lookup = this.lookups[mode & ~withLineBuffer] ?? this.lookups[0];
    this.lineBuffer.loads = (mode & withLineBuffer) !== 0;
  }
}
