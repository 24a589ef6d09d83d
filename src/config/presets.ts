import type { CacheConfig } from "./schema.js";

const l2: CacheConfig = {
  size: "512KiB",
  ways: 4,
  lineBytes: 64,
  wordBytes: 64,
  hitCycles: 10,
  system: { memoryCycles: 250 },
};

const l1: CacheConfig = { size: "32KiB", ways: 4, lineBytes: 32, system: { memoryCycles: 10 } };

export const presets: Record<string, CacheConfig> = {
  "l2-plain": l2,
  "l2-two-level": { ...l2, levels: { count: 2, directory: "nod" } },
  "l2-nod": { ...l2, levels: { count: 3, directory: "nod" } },
  "l2-vsl": { ...l2, levels: { count: 3, directory: "vsl" } },
  "l2-steered": { ...l2, setBuffer: "write-through", levels: { count: 3, directory: "vsl", steer: true } },
  "l1-plain": l1,
  "l1-lab": { ...l1, setBuffer: "write-through" },
};
