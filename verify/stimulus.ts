import type { Design } from "../src/config/design.js";
import { Batch, Op } from "../src/trace/batch.js";

const batchSize = 1024;

/** Draws a whole number from 0 up to, but not including, `limit`. */
type Draw = (limit: number) => number;

function seeded(seed: number): Draw {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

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
}

class Stimulus {
  private readonly draw: Draw;
  private readonly tags: bigint[];
  private phase: Phase;
  private line = 0n;

  constructor(
    private readonly design: Design,
    seed: number,
  ) {
    this.draw = seeded(seed);
    const bits = design.lineAddressBits - design.indexBits;
    const ones = (1n << BigInt(bits)) - 1n;
    // Tags one bit apart show a compare that misses a bit.
    const neighbours = Array.from({ length: 2 * design.ways }, () => ones ^ (1n << BigInt(this.draw(bits))));
    const small = Array.from({ length: design.ways }, (_, index) => BigInt(index) & ones);
    this.tags = [ones, ones >> 1n, ...neighbours, ...small];
    this.phase = this.nextPhase();
  }

  next(): TraceRecord {
    if (this.phase.records-- === 0) {
      this.phase = this.nextPhase();
      if (this.chance(20)) return { op: Op.Flush, address: 0n, size: 0 };
    }
    const { levels } = this.design.config;
    if (levels && this.chance(this.phase.modePercent)) {
      return { op: Op.Mode, address: 0n, size: 1 + this.draw(levels.count) };
    }
    return this.access();
  }

  gap(): number {
    return this.chance(this.phase.gapPercent) ? 1 + this.draw(this.pick([2, 2, 12])) : 0;
  }

  private access(): TraceRecord {
    const { lineBytes, wordBytes } = this.design;
    if (!this.chance(this.phase.repeatPercent)) this.line = this.pick(this.phase.lines);
    const word = this.line * BigInt(lineBytes) + BigInt(wordBytes * this.draw(lineBytes / wordBytes));
    if (!this.chance(this.phase.writePercent))
      return { op: this.pick([Op.Read, Op.Fetch]), address: word, size: wordBytes };
    if (this.chance(40)) return { op: Op.Write, address: word, size: wordBytes };
    const first = this.draw(wordBytes);
    const size = this.chance(5) ? 0 : 1 + this.draw(wordBytes - first);
    return { op: Op.Write, address: word + BigInt(first), size };
  }

  /** Lines move only between the banks of one row, so most phases crowd into a row or two. */
  private nextPhase(): Phase {
    const { rows, banks, ways, sets } = this.design;
    const crowded = Array.from({ length: this.pick([1, 1, 2, Math.min(rows, 8)]) }, () => this.draw(rows));
    const count = this.pick([2, ways + 1, banks * ways, 2 * banks * ways + 1]) * crowded.length;
    const lines = Array.from({ length: count }, () => {
      const home = this.draw(banks) * rows + this.pick(crowded);
      return this.pick(this.tags) * BigInt(sets) + BigInt(home);
    });
    // Lines of the phase before are the ones to be found asleep or misplaced.
    const kept = this.phase?.lines.filter(() => this.chance(40)) ?? [];
    return {
      records: 10 + this.draw(20 + 2 * count),
      lines: [...lines, ...kept],
      writePercent: this.pick([5, 40, 40, 80]),
      repeatPercent: this.pick([0, 20, 60]),
      gapPercent: this.pick([0, 10, 50]),
      modePercent: this.pick([2, 8, 25]),
    };
  }

  private chance(percent: number): boolean {
    return this.draw(100) < percent;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.draw(items.length)];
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
      batch.line[index] = done + index + 1;
    }
    yield batch;
  }
}
