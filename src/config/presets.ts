import { builtIn } from "./techniques/installed.js";
import type { CacheConfig } from "./types.js";

const plain = {
  "l1-plain": { size: "32KiB", ways: 4, lineBytes: 32, system: { memoryCycles: 10 } },
  "l2-plain": {
    size: "512KiB",
    ways: 4,
    lineBytes: 64,
    wordBytes: 64,
    hitCycles: 10,
    system: { memoryCycles: 250 },
  },
} satisfies Record<string, CacheConfig>;

const names = builtIn.map(({ technique }) => technique.name);

const ofTechniques = builtIn
  .flatMap(({ technique }) => Object.entries(technique.presets ?? {}))
  .filter(([, { uses = [] }]) => uses.every((name) => names.includes(name)))
  .sort(([a], [b]) => (a < b ? -1 : 1));

/** Each plain cache, and after it those that add techniques to it. */
export const presets: Record<string, CacheConfig> = Object.fromEntries(
  (["l2-plain", "l1-plain"] as const).flatMap((name) => [
    [name, plain[name]],
    ...ofTechniques
      .filter(([, { base }]) => base === name)
      .map(([preset, { keys }]) => [preset, { ...plain[name], ...keys }]),
  ]),
);
