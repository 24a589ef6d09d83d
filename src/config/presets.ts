import { builtIn, type Installed } from "./techniques/installed.js";
import type { CacheConfig } from "./types.js";

const l2 = {
  size: "512KiB",
  ways: 4,
  lineBytes: 64,
  wordBytes: 64,
  hitCycles: 10,
  system: { memoryCycles: 250 },
} satisfies CacheConfig;

const plain = {
  "l2-plain": l2,
  "l2-plain-overlap": {
    ...l2,
    writeBuffer: 4,
    earlyRestart: true,
    missesInFlight: 4,
    system: { ...l2.system, requester: { postedWrites: true, window: 64, outstanding: 8 } },
  },
  "l1-plain": { size: "32KiB", ways: 4, lineBytes: 32, system: { memoryCycles: 10 } },
} satisfies Record<string, CacheConfig>;

/** Each plain cache, and after it those that add these techniques to it. */
export function presetsOf(installed: Installed): Record<string, CacheConfig> {
  const names = installed.map(({ technique }) => technique.name);
  const ofTechniques = installed
    .flatMap(({ technique }) => Object.entries(technique.presets ?? {}))
    .filter(([, { uses = [] }]) => uses.every((name) => names.includes(name)))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(
    Object.entries(plain).flatMap(([name, config]) => [
      [name, config],
      ...ofTechniques
        .filter(([, { base }]) => base === name)
        .map(([preset, { keys }]) => [preset, { ...config, ...keys }]),
    ]),
  );
}

export const presets = presetsOf(builtIn);
