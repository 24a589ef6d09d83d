import type { GateMeasurement } from "../../sim/gates/measure.js";
import type { Estimate } from "../../sim/switching/estimate.js";
import type { Measurement, SwitchingOptions } from "../../sim/switching/measure.js";
import { InputError } from "../common/errors.js";
import { listOf, quoteValue } from "../common/wording.js";
import type { ConfigSource } from "../config/load.js";
import { kinds } from "../files/kinds.js";
import { guardFiles } from "../files/ledger.js";
import { claimFile } from "../files/output.js";
import { type DataKind, dataKinds, type PowerResult } from "../result/power-result.js";
import type { Result } from "../result/result.js";
import { toAccesses } from "../trace/accesses.js";
import type { Batch } from "../trace/batch.js";
import type { Trace } from "../trace/open.js";
import { toValuedAccesses } from "../trace/valued-accesses.js";
import { loadCache } from "./cache.js";
import { shareTrace } from "./comparing/share-trace.js";
import { measure } from "./measure.js";
import type { RunOptions, TraceSource } from "./options.js";
import { claimExports, type ExportOptions } from "./power-files.js";
import { openSource } from "./trace-source.js";

export interface PowerOptions extends RunOptions, ExportOptions {
  /** What memory holds and writes store. By default the trace's values, and random bits where it has none. */
  data?: DataKind;
  /** Seeds the data. By default 1. */
  seed?: number;
  /** Also measure every net of the Verilog. */
  rtl?: boolean;
  /** A file for the nets' activity. It implies `rtl`. */
  saif?: string;
  /** The Liberty file or files, plain or gzipped, in which to synthesize and measure the logic. */
  gates?: string | readonly string[];
  onProgress?: (message: string) => void;
}

type Modelled = Result & { estimate: Estimate };

const maxSeed = 2 ** 32 - 1;

function switchingOptions({ data = "trace", seed = 1, gates, onProgress }: PowerOptions): SwitchingOptions {
  if (!dataKinds.includes(data))
    throw new InputError(`--data must be ${listOf(dataKinds, "or")}, not ${quoteValue(data)}.`);
  if (!Number.isInteger(seed) || seed < 0 || seed > maxSeed)
    throw new InputError(`--seed must be a whole number from 0 to ${maxSeed}, not ${quoteValue(seed)}.`);
  if ([gates].flat().includes("") || gates?.length === 0)
    throw new InputError("--gates is empty. It must name a Liberty file.");
  return { data, seed, onProgress };
}

/**
 * Runs the golden model with data: toggles, and energy with flip-flops priced by their flips. If the Verilog
 * is measured too and departs from the model, that is no error: `difference` reports it, and no file is written.
 */
export async function power(
  config: ConfigSource,
  trace: TraceSource,
  options: PowerOptions = {},
): Promise<PowerResult> {
  return guardFiles(options, () => measurePower(config, trace, options));
}

async function measurePower(
  config: ConfigSource,
  trace: TraceSource,
  options: PowerOptions,
): Promise<PowerResult> {
  const settings = switchingOptions(options);
  const cache = await loadCache(config, options);
  const { design, technology } = cache;
  const libraries = [options.gates ?? []].flat();
  const [{ estimateSwitching }, { moduleToggles, signalToggles, stateDifference, withPinsLeftOut }] =
    await Promise.all([import("../../sim/switching/estimate.js"), import("../../sim/switching/signals.js")]);
  const liberty =
    libraries.length > 0 && (await (await import("../../sim/gates/liberty/read.js")).readLiberty(libraries));
  const opened = await openSource(trace, options, { wanted: ["values"] });
  const writeExports = claimExports(options);
  const saif = claimFile("--saif", options.saif, kinds.saif);

  const { limit, warmup, flushAtEnd } = options;
  const split = settings.data === "trace" ? toValuedAccesses : toAccesses;
  const accesses = (shared: Trace): AsyncIterable<Batch> =>
    split(shared, design, { limit, warmup, flushAtEnd });
  const model = (shared: Trace): Promise<Modelled> =>
    measure(
      cache,
      shared,
      options,
      async (batches) => {
        const estimate = await estimateSwitching(design, batches, settings);
        return { activity: estimate.activity, estimate };
      },
      { split },
    );
  const verilog = async (shared: Trace): Promise<Measurement> => {
    if (!options.rtl && !options.saif) return {};
    const { measureSwitching } = await import("../../sim/switching/measure.js");
    return measureSwitching(design, accesses(shared), settings);
  };
  const netlist = async (shared: Trace): Promise<GateMeasurement> => {
    if (!liberty) return {};
    const { measureGates } = await import("../../sim/gates/measure.js");
    return measureGates(design, accesses(shared), liberty, settings);
  };
  const [{ estimate, ...priced }, rtl, logic] = (await shareTrace<unknown>(opened, [
    model,
    verilog,
    netlist,
  ])) as [Modelled, Measurement, GateMeasurement];

  if (options.data === "trace" && estimate.data !== "trace")
    options.onWarning?.(
      `${opened.name} has no values, so the data is random. trace record --with values keeps them.`,
    );
  const { switching } = rtl;
  const signals = signalToggles(design, estimate, switching);
  const pinsLeftOut = withPinsLeftOut(design, estimate);
  const result: PowerResult = {
    ...priced,
    data: estimate.data,
    seed: settings.seed,
    signals,
    ...(pinsLeftOut.length > 0 && { pinsLeftOut }),
    ...(switching && { modules: moduleToggles(design, switching) }),
    ...(logic.gates && { gates: logic.gates }),
  };
  const inRtl = rtl.difference ?? stateDifference(signals, result.cycles);
  if (inRtl) return { ...result, difference: { ...inRtl, in: "rtl" } };
  if (logic.difference) return { ...result, difference: { ...logic.difference, in: "netlist" } };

  await writeExports(result, technology);
  if (saif && switching) {
    const { saifLines } = await import("../../sim/switching/saif.js");
    const { name, system } = design.config;
    await saif.write(saifLines(name, switching, 1000 / system.clockMHz));
  }
  return result;
}
