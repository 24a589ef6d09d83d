import type { Line, ModelContext, VictimCache } from "cachesmith/plugin";

interface Victims extends VictimCache {
  readonly entries: readonly (Line & { valid: boolean })[];
  empty(): void;
}

/** A few displaced lines, fully associative and replaced in rotation. They are always clean. */
export function victimCache(cache: ModelContext, size: number): Victims {
  const { lineBytes, lineBits, lineAddressBits } = cache.design;
  const blank = () => ({ low: 0, high: 0, dirty: false, bytes: new Uint8Array(lineBytes), valid: false });
  const entries = Array.from({ length: size }, blank);
  const registers = cache.registers("victim_cache", size, lineBits + lineAddressBits + 1);
  let next = 0;

  function copy(from: Line, to: Line): void {
    to.low = from.low;
    to.high = from.high;
    to.dirty = false;
    if (cache.carriesData) to.bytes.set(from.bytes);
  }

  return {
    entries,
    keep(line) {
      const entry = entries[next];
      next = (next + 1) % size;
      registers.write(entry.bytes, line.bytes);
      if (registers.countsFlips)
        registers.flip([entry.low, entry.high, Number(entry.valid)], [line.low, line.high, 1]);
      copy(line, entry);
      entry.valid = true;
    },
    take({ low, high }, into) {
      for (const entry of entries) {
        if (entry.low !== low || entry.high !== high || !entry.valid) continue;
        entry.valid = false;
        registers.writeBits(1, 1);
        copy(entry, into);
        return true;
      }
      return false;
    },
    empty() {
      registers.writeBits(size, entries.filter(({ valid }) => valid).length);
      for (const entry of entries) entry.valid = false;
    },
  };
}
