import { Dice } from "../../sim/dice.js";
import type { CacheConfig } from "../../src/config/types.js";
import { pairedConfigs } from "../../src/samples/random.js";

/** The first caches of a soak. More ways would only make Verilator's builds longer. */
export function soakConfigs(seed: number, count: number): CacheConfig[] {
  const configs = pairedConfigs(new Dice(seed), { mostWays: 8 });
  return Array.from({ length: count }, () => configs.next().value);
}
