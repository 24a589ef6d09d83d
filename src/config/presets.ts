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
  "l1-phased": { ...l1, lookup: { kind: "phased" } },
  "l1-sequential": { ...l1, lookup: { kind: "sequential", placement: "promote" } },
  "l1-predicted": { ...l1, lookup: { kind: "predicted" } },
  "l1-partial-tag": { ...l1, lookup: { kind: "partial-tag" } },
  "l1-limited": { ...l1, lookup: { kind: "limited" } },
  "l1-line-buffer": { ...l1, lineBuffer: true },
  "l1-switched": { ...l1, lookup: { kind: "switched" } },
  "l1-drowsy": { ...l1, retention: { kind: "drowsy" } },
  "l1-decay": { ...l1, retention: { kind: "decay" } },
  "l1-banks": { ...l1, retention: { kind: "banks" } },
  "l1-dri": { ...l1, resize: { kind: "sets" } },
  "l1-miss-tags": { ...l1, resize: { kind: "miss-tags" } },
  "l2-drowsy": { ...l2, retention: { kind: "drowsy" } },
  "l2-decay": { ...l2, retention: { kind: "decay", window: 1_048_576 } },
  "l2-best": {
    ...l2,
    lookup: { kind: "partial-tag" },
    retention: { kind: "banks", banks: 256, successors: 0 },
  },
};
