import { z } from "zod";

const controller = z.strictObject({
  interval: z.int().min(1).default(8192),
  unit: z.enum(["cycles", "accesses"]).default("cycles"),
  growAbove: z.int().min(0).max(100).default(30),
  shrinkBelow: z.int().min(0).max(100).default(30),
  counts: z.enum(["active", "memory"]).default("active"),
});

const levels = z.strictObject({
  count: z.int().min(2).max(4).default(3),
  directory: z.enum(["none", "nod", "vsl"]).default("vsl"),
  steer: z.boolean().default(false),
  wakeCycles: z.int().min(1).default(10),
  controller: z.union([z.literal(false), controller]).prefault({}),
});

const system = z.strictObject({
  memoryCycles: z.int().min(1).default(100),
  clockMHz: z.number().positive().default(1000),
  technology: z.string().default("32nm-hp"),
});

export const configSchema = z
  .strictObject({
    name: z.string().default("cache"),
    size: z.int(),
    ways: z.int().min(1).max(32),
    lineBytes: z.int().min(1).max(512),
    wordBytes: z.int().optional(),
    addressBits: z.int().max(64).default(48),
    banks: z.int().optional(),
    replacement: z.enum(["lru", "plru", "fifo", "random"]).default("lru"),
    writePolicy: z.enum(["write-back", "write-through"]).default("write-back"),
    writeAllocate: z.boolean().default(true),
    hitCycles: z.int().min(1).default(1),
    setBuffer: z.enum(["none", "write-through", "write-back"]).default("none"),
    levels: levels.optional(),
    system: system.prefault({}),
  })
  .transform((config) => ({ ...config, wordBytes: config.wordBytes ?? Math.min(8, config.lineBytes) }));

/** A configuration as a user writes it. */
export type CacheConfig = z.input<typeof configSchema>;
/** A configuration that has been checked, with its defaults filled in. */
export type ResolvedConfig = z.output<typeof configSchema>;
export type LevelsConfig = NonNullable<ResolvedConfig["levels"]>;
export type ControllerConfig = Exclude<LevelsConfig["controller"], false>;
