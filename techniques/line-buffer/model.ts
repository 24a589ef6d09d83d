import { applyPatch, type LineAddress, type ModelContext, type ModelParts } from "cachesmith/plugin";

/** Keeps the line that was last read or refilled. */
export function model(cache: ModelContext): ModelParts {
  const { lineBytes, lineBits, lineAddressBits, ways } = cache.design;
  const held = { isValid: false, low: 0, high: 0, bytes: new Uint8Array(lineBytes) };
  const register = cache.registers("line_buffer", 1, lineBits + lineAddressBits + ways, { flips: false });
  const hits = cache.counter("lineBufferHits");

  function load({ low, high }: LineAddress, bytes: Uint8Array | undefined): void {
    held.isValid = true;
    held.low = low;
    held.high = high;
    if (bytes !== undefined) held.bytes.set(bytes);
    register.writeRows(1);
  }

  function empty(): void {
    held.isValid = false;
  }

  return {
    buffer: {
      answers({ low, high }) {
        const holds = low === held.low && high === held.high && held.isValid;
        if (holds) hits.add();
        return holds;
      },
      read({ buffered }, access, output) {
        if (!buffered) load(access, output);
        return held.bytes;
      },
      write({ buffered }, patch) {
        if (buffered) register.writeBits(8 * patch.count, 0);
        if (buffered && cache.carriesData) applyPatch(patch, held.bytes);
        return true;
      },
      refilled: (line) => load(line, cache.carriesData ? line.bytes : undefined),
    },
    observer: { makingRoom: empty, interrupted: empty },
  };
}
