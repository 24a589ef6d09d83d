import type { SimulatorName } from "../../sim/simulator.js";
import { InputError } from "../common/errors.js";
import { listOf, quoteValue } from "../common/wording.js";
import type { ConfigSource } from "../config/load.js";
import { guardFiles } from "../files/ledger.js";
import type { CosimResult } from "../result/cosim-result.js";
import type { Batch } from "../trace/batch.js";
import { openTrace, type Trace } from "../trace/open.js";
import type { TraceRecords } from "../trace/records.js";
import { toValuedAccesses } from "../trace/valued-accesses.js";
import { type Cache, loadCache } from "./cache.js";
import { measure } from "./measure.js";
import { type CosimOptions, type SimulationOptions, simulatorChoices } from "./options.js";

const maxSeed = 2 ** 32 - 1;

function check(holds: boolean, flag: string, right: string, value: unknown): void {
  if (!holds) throw new InputError(`--${flag} must be ${right}, not ${quoteValue(value)}.`);
}

/** Checked, and with their defaults. */
export function simulationSettings({ sim = "verilator", stall = 0, seed = 1 }: SimulationOptions): {
  simulators: SimulatorName[];
  stall: number;
  seed: number;
} {
  check(simulatorChoices.includes(sim), "sim", listOf(simulatorChoices, "or"), sim);
  check(Number.isFinite(stall) && stall >= 0 && stall <= 1, "stall", "a probability from 0 to 1", stall);
  check(
    Number.isInteger(seed) && seed >= 0 && seed <= maxSeed,
    "seed",
    `a whole number from 0 to ${maxSeed}`,
    seed,
  );
  return { simulators: sim === "both" ? ["verilator", "icarus"] : [sim], stall, seed };
}

export async function cosimCache(cache: Cache, trace: Trace, options: CosimOptions): Promise<CosimResult> {
  const { rtl, wave, onProgress } = options;
  const settings = simulationSettings(options);
  const { stall, seed } = settings;
  check(rtl !== "", "rtl", "a folder", rtl);
  check(wave !== "", "wave", "a file", wave);
  const { cosimulate } = await import("../../sim/cosimulate.js");
  const play = async (batches: AsyncIterable<Batch>) => {
    const { activity, simulators } = await cosimulate(cache.design, batches, {
      ...settings,
      data: "trace",
      rtlDir: rtl,
      wave,
      onProgress,
    });
    return { activity, stall, seed, simulators };
  };
  return measure(cache, trace, options, play, { split: toValuedAccesses });
}

/** Runs the Verilog and the golden model side by side. A difference is no error: `simulators` reports it. */
export async function cosim(
  config: ConfigSource,
  trace: string | TraceRecords,
  options: CosimOptions = {},
): Promise<CosimResult> {
  return guardFiles(options, async () => {
    const cache = await loadCache(config, options);
    return cosimCache(cache, await openTrace(trace, options), options);
  });
}
