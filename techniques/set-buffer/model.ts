import {
  type Access,
  type ActivityCounter,
  type ArrayLookup,
  applyPatch,
  type BufferedRuns,
  countOnes,
  type LookupBuffer,
  lowestWay,
  type ModelContext,
  type ModelParts,
  type Patch,
  type RegisterArray,
  type WayMask,
  withoutLowest,
} from "cachesmith/plugin";

const none = -1;

/** Adds a later patch's bytes to a patch of a whole line. Returns the bits of bytes and strobes that change. */
function merge(into: Patch, { first, end, strobes, bytes }: Patch): number {
  let flips = 0;
  for (let byte = first; byte < end; byte++) {
    if (strobes[byte] === 0) continue;
    flips += 1 - into.strobes[byte] + countOnes(into.bytes[byte] ^ bytes[byte]);
    into.count += 1 - into.strobes[byte];
    into.strobes[byte] = 1;
    into.bytes[byte] = bytes[byte];
  }
  return flips;
}

/** Answers from the SRAMs' held outputs, and keeps the bytes written since they were read. */
class SetBuffer implements LookupBuffer, BufferedRuns {
  /** Which last-access (LAB) bit is 0. No two ever are. */
  key = none;
  /** By way. Which bytes are marked matters only to a drain, or in a run that carries data. */
  private readonly written: Patch[];
  private markedWays: WayMask = 0;
  private readonly line: Uint8Array;
  private readonly lab: RegisterArray;
  private readonly registers: RegisterArray;
  private readonly hits: ActivityCounter;

  constructor(
    private readonly cache: ModelContext,
    readonly defersWrites: boolean,
  ) {
    const { sets, ways, lineBytes } = cache.design;
    const blank = () => new Uint8Array(lineBytes);
    this.written = Array.from({ length: ways }, () => ({
      first: 0,
      end: lineBytes,
      count: 0,
      strobes: blank(),
      bytes: blank(),
    }));
    this.line = blank();
    this.lab = cache.registers("lab", sets, 1);
    this.registers = cache.registers("set_buffer", ways, 9 * lineBytes);
    this.hits = cache.counter("setBufferHits");
  }

  /** A steered lookup reads the ways of one home only, so then the LAB bits belong to homes. */
  get keyMask(): number {
    const { design, index } = this.cache;
    return (design.traits.readsByHome ? design.sets : index.sets) - 1;
  }

  get isWritten(): boolean {
    return this.markedWays !== 0;
  }

  answers({ low }: Access): boolean {
    const answers = (low & this.keyMask) === this.key;
    if (answers) this.hits.add();
    return answers;
  }

  bypassed({ low }: Access): number {
    const drains = this.isWritten && this.defersWrites;
    this.clearMarks();
    this.select(low & this.keyMask, 1);
    return drains ? 1 : 0;
  }

  /** Gives the buffer up. */
  missed(): void {
    this.clearMarks();
    if (this.key !== none) this.lab.writeBits(1, 1);
    this.key = none;
  }

  read({ way }: ArrayLookup, _access: Access, output: Uint8Array | undefined): Uint8Array | undefined {
    if (output === undefined || this.written[way].count === 0) return output;
    this.line.set(output);
    applyPatch(this.written[way], this.line);
    return this.line;
  }

  write({ way }: ArrayLookup, patch: Patch): boolean {
    const keepsBytes = this.defersWrites || this.cache.carriesData;
    this.registers.writeBits(9 * patch.count, keepsBytes ? merge(this.written[way], patch) : 0);
    if (patch.count > 0) this.markedWays |= 1 << way;
    return !this.defersWrites;
  }

  ran(lookups: number, afterWrites: number, key: number, isWritten: boolean): void {
    if (lookups > 0) {
      this.hits.add(-lookups);
      this.select(key, lookups);
    }
    this.registers.writeBits(afterWrites * this.written.length * this.line.length, 0, afterWrites);
    // With no bytes kept, any way stands for those that were written.
    this.markedWays = isWritten ? 1 : 0;
  }

  /** So many times, a LAB bit that is 1 becomes the only 0. This one is the last. */
  private select(key: number, times: number): void {
    const bits = 2 * times - (this.key === none ? 1 : 0);
    this.lab.writeBits(bits, bits, times);
    this.key = key;
  }

  /** A write-back buffer is drained first. */
  private clearMarks(): void {
    if (!this.isWritten) return;
    const { array, index } = this.cache;
    let marks = 0;
    for (let rest = this.markedWays; rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      const patch = this.written[way];
      if (this.defersWrites) array.writeBytes(this.key & (index.sets - 1), way, patch);
      if (patch.count > 0) patch.strobes.fill(0);
      marks += patch.count;
      patch.count = 0;
    }
    this.markedWays = 0;
    this.registers.writeBits(this.written.length * this.line.length, marks);
  }
}

export function model(cache: ModelContext, { drains }: { drains: boolean }): ModelParts {
  const buffer = new SetBuffer(cache, drains);
  return {
    buffer,
    blockedByWrites: ({ low }) => (low & buffer.keyMask) !== buffer.key,
    observer: { interrupted: () => buffer.missed() },
    repeatable: true,
    fastPath: { buffer },
  };
}
