import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { cosimulate, type Difference } from "../../sim/cosimulate.js";
import { Dice } from "../../sim/dice.js";
import type { Interruption } from "../../sim/injected-faults.js";
import { randomAccesses } from "../../sim/random-accesses.js";
import { loadRtl } from "../../sim/rtl.js";
import { deriveDesign } from "../../src/config/design.js";
import { resolveConfig } from "../../src/config/resolve.js";
import type { CacheConfig } from "../../src/config/types.js";
import { type Batch, Op } from "../../src/trace/batch.js";
import { inFolder } from "../subject.js";
import { type Coverage, readCoverage } from "./coverage.js";

/** One configuration's part of a soak. */
export interface Trial {
  seed: number;
  number: number;
  config: CacheConfig;
  /** The run ends with the batch of records that reaches this many. */
  accesses: number;
}

export interface Outcome {
  number: number;
  config: CacheConfig;
  accesses: number;
  resets: Record<Interruption, number>;
  coverage: Coverage;
  difference: Difference | undefined;
}

/** From here on, an optimised build saves more time than it takes. */
const optimiseFromAccesses = 100_000;

export default async function runTrial({ seed, number, config, accesses: wanted }: Trial): Promise<Outcome> {
  const design = deriveDesign(resolveConfig(config));
  const dice = new Dice(seed, number, 1);
  const resets = { miss: 0, move: 0, command: 0 };
  let accesses = 0;

  async function* enoughAccesses(): AsyncIterable<Batch> {
    for await (const batch of randomAccesses(design, Number.POSITIVE_INFINITY, dice.below(2 ** 30))) {
      for (let index = 0; index < batch.count; index++) if (batch.op[index] <= Op.Fetch) accesses++;
      yield batch;
      if (accesses >= wanted) return;
    }
  }

  return inFolder([], async (folder) => {
    const file = join(folder, "coverage.dat");
    const { simulators } = await cosimulate(design, enoughAccesses(), {
      simulators: ["verilator"],
      seed: dice.below(2 ** 30),
      stall: dice.pick([0, 0.05, 0.1, 0.2, 0.3, 0.5]),
      faults: dice.pick([0.01, 0.1]),
      resetEvery: Math.min(wanted / 8, dice.pick([500, 5000])),
      onReset: (interruption) => resets[interruption]++,
      coverage: file,
      optimise: wanted >= optimiseFromAccesses,
    });
    const [{ difference }] = simulators;
    const coverage = difference
      ? new Map()
      : readCoverage(await readFile(file, "utf8"), await loadRtl(design, undefined), design.config.name);
    return { number, config, accesses, resets, coverage, difference };
  });
}
