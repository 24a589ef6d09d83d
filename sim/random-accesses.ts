import { bitsFor } from "../src/common/numbers.js";
import type { Design } from "../src/contracts/design.js";
import { Batch, Op } from "../src/trace/batch.js";
import { LOOKUP_MODES } from "../src/trace/lookup-modes.js";
import { Dice } from "./dice.js";

const batchSize = 1024;

const lookupModes = [...LOOKUP_MODES.values()];

interface TraceRecord {
  op: Op;
  address: bigint;
  size: number;
}

/** A stretch of the trace with one temper. An even mix would seldom fill a set, or hit ten times running. */
interface Phase {
  records: number;
  lines: bigint[];
  writePercent: number;
  repeatPercent: number;
  gapPercent: number;
  modePercent: number;
  /** Of the records for the stack of modes. The rest are pops. */
  pushPercent: number;
}

class Stimulus {
  private readonly dice: Dice;
  private readonly tags: bigint[];
  private phase: Phase;
  private line = 0n;

  constructor(
    private readonly design: Design,
    seed: number,
  ) {
    this.dice = new Dice(seed);
    const bits = design.lineAddressBits - design.indexBits;
    const ones = (1n << BigInt(bits)) - 1n;
    // Tags one bit apart show a compare that misses a bit.
    const neighbours = Array.from(
      { length: 2 * design.ways },
      () => ones ^ (1n << BigInt(this.dice.below(bits))),
    );
    const small = Array.from({ length: design.ways }, (_, index) => BigInt(index) & ones);
    this.tags = [ones, ones >> 1n, ...neighbours, ...small];
    this.phase = this.nextPhase();
  }

  next(): TraceRecord {
    if (this.phase.records-- === 0) {
      this.phase = this.nextPhase();
      if (this.dice.chance(20)) return { op: Op.Flush, address: 0n, size: 0 };
    }
    const { modes, modeStack, commands } = this.design.traits;
    if (modes > 0 && this.dice.chance(this.phase.modePercent)) {
      return { op: Op.Mode, address: 0n, size: this.mode(modes) };
    }
    if (modeStack && this.dice.chance(this.phase.modePercent)) {
      const op = this.dice.chance(this.phase.pushPercent) ? Op.Push : Op.Pop;
      return { op, address: 0n, size: op === Op.Push ? this.dice.pick(lookupModes) : 0 };
    }
    return commands && this.dice.chance(3) ? this.command() : this.access();
  }

  /** Gives the access at `index` its PC or its hint, if the lookup uses one. Either is sometimes left out. */
  advise(batch: Batch, index: number): void {
    const { traits, ways } = this.design;
    if (traits.pcBits > 0) batch.pcLow[index] = this.dice.pick([0, 0x7ff, 1 + this.dice.below(8)]);
    // The last two are no way of this cache.
    if (traits.wayHints) batch.way[index] = this.dice.below(ways + 3);
  }

  gap(): number {
    return this.dice.chance(this.phase.gapPercent) ? 1 + this.dice.below(this.dice.pick([2, 2, 12])) : 0;
  }

  /** A few are no mode: any value that fits the pins, or with a control port one bit more. */
  private mode(count: number): number {
    const bits = bitsFor(count) + Number(this.design.traits.commands);
    return this.dice.chance(20) ? this.dice.below(2 ** bits) : 1 + this.dice.below(count);
  }

  /** Most are for one line. No trace file has a flush of one line, but the bench plays it like the others. */
  private command(): TraceRecord {
    const { lineBytes } = this.design;
    const op = this.dice.pick([Op.Flush, Op.CopyBack, Op.Invalidate]);
    if (this.dice.chance(10)) return { op, address: 0n, size: 0 };
    const line = this.dice.chance(40) ? this.line : this.dice.pick(this.phase.lines);
    return { op, address: line * BigInt(lineBytes) + BigInt(this.dice.below(lineBytes)), size: 1 };
  }

  private access(): TraceRecord {
    const { lineBytes, wordBytes } = this.design;
    if (!this.dice.chance(this.phase.repeatPercent)) this.line = this.dice.pick(this.phase.lines);
    const word = this.line * BigInt(lineBytes) + BigInt(wordBytes * this.dice.below(lineBytes / wordBytes));
    if (!this.dice.chance(this.phase.writePercent))
      return { op: this.dice.pick([Op.Read, Op.Fetch]), address: word, size: wordBytes };
    if (this.dice.chance(40)) return { op: Op.Write, address: word, size: wordBytes };
    const first = this.dice.below(wordBytes);
    const size = this.dice.chance(5) ? 0 : 1 + this.dice.below(wordBytes - first);
    return { op: Op.Write, address: word + BigInt(first), size };
  }

  /** Lines move only between the banks of one row, so most phases crowd into a row or two. */
  private nextPhase(): Phase {
    const { rows, banks, ways, sets } = this.design;
    const crowded = Array.from({ length: this.dice.pick([1, 1, 2, Math.min(rows, 8)]) }, () =>
      this.dice.below(rows),
    );
    const count = this.dice.pick([2, ways + 1, banks * ways, 2 * banks * ways + 1]) * crowded.length;
    const lines = Array.from({ length: count }, () => {
      const home = this.dice.below(banks) * rows + this.dice.pick(crowded);
      return this.dice.pick(this.tags) * BigInt(sets) + BigInt(home);
    });
    // Lines of the phase before are the ones to be found asleep or misplaced.
    const kept = this.phase?.lines.filter(() => this.dice.chance(40)) ?? [];
    return {
      records: 10 + this.dice.below(20 + 2 * count),
      lines: [...lines, ...kept],
      writePercent: this.dice.pick([5, 40, 40, 80]),
      repeatPercent: this.dice.pick([0, 20, 60]),
      gapPercent: this.dice.pick([0, 10, 50]),
      modePercent: this.dice.pick([2, 8, 25]),
      pushPercent: this.design.traits.modeStack ? this.dice.pick([5, 20, 50, 95]) : 0,
    };
  }
}

/**
 * A random trace, already split into accesses, that reaches the corners of one design.
 * The same seed gives the same records, and a longer trace starts with the shorter one.
 */
export async function* randomAccesses(design: Design, records: number, seed: number): AsyncIterable<Batch> {
  const stimulus = new Stimulus(design, seed);
  const batch = new Batch(batchSize);
  for (let done = 0; done < records; done += batch.count) {
    batch.count = Math.min(batchSize, records - done);
    for (let index = 0; index < batch.count; index++) {
      const { op, address, size } = stimulus.next();
      batch.op[index] = op;
      batch.addressLow[index] = Number(address & 0xffffffffn);
      batch.addressHigh[index] = Number(address >> 32n);
      batch.size[index] = size;
      batch.gap[index] = stimulus.gap();
      if (op <= Op.Fetch) stimulus.advise(batch, index);
      batch.line[index] = done + index + 1;
    }
    yield batch;
  }
}
