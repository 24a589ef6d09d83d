import type { ModelContext, ModelParts } from "cachesmith/plugin";

const stateBits = 16;
const taps = 0xb400;

/** Gives up the way that a Galois LFSR names. */
export function model(cache: ModelContext): ModelParts {
  const register = cache.registers("lfsr", 1, stateBits);
  let state = 0xace1;

  function victim(): number {
    const before = state;
    for (let step = 0; step < stateBits; step++) state = (state >> 1) ^ (-(state & 1) & taps);
    register.write(before, state);
    return (before * cache.design.ways) >> stateBits;
  }

  return { replacement: { victim }, repeatable: true };
}
