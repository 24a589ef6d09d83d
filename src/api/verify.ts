import { runModel } from "../../golden/run.js";
import type { SimulatorName } from "../../sim/simulator.js";
import type { Design } from "../config/design.js";
import { labelled } from "../config/labels.js";
import type { ConfigSource } from "../config/load.js";
import { countersOf } from "../config/techniques/counters.js";
import type { Activity } from "../contracts/activity.js";
import type { Check, Verification } from "../result/verification.js";
import type { Batch } from "../trace/batch.js";
import { checkCount } from "../trace/trace.js";
import { loadCache } from "./cache.js";
import { simulationSettings } from "./cosim.js";
import type { ConfigOptions, SimulationOptions } from "./options.js";

export interface VerifyOptions extends ConfigOptions, Omit<SimulationOptions, "stall"> {
  /** Random records in each run. By default 20,000. */
  accesses?: number;
  /** The probability of a stall on each handshake in the second run. By default 0.2. */
  stall?: number;
}

function figuresOf({ cycles, counts, arrays }: Activity): Map<string, unknown> {
  const ofArrays = arrays.flatMap((array) =>
    Object.entries(array).map(([figure, value]) => [`${array.name}.${figure}`, value] as const),
  );
  return new Map<string, unknown>([...Object.entries(counts), ["cycles", cycles], ...ofArrays]);
}

function fastPathCheck(whole: Activity, fast: Activity): Check {
  const got = figuresOf(fast);
  const [what, expected] = [...figuresOf(whole)].find(([name, value]) => got.get(name) !== value) ?? [];
  if (what === undefined) return { name: "fast-path", passed: true };
  const difference = { what, expected: String(expected), got: String(got.get(what)) };
  return { name: "fast-path", passed: false, difference };
}

/** Once as `cosim` runs by default, and once with stalls, resets in mid-flight and a memory that may fail. */
async function cosimChecks(
  design: Design,
  records: () => AsyncIterable<Batch>,
  settings: { simulators: SimulatorName[]; stall: number; seed: number; accesses: number },
  onProgress: VerifyOptions["onProgress"],
): Promise<Check[]> {
  const { cosimulate } = await import("../../sim/cosimulate.js");
  const { simulators, stall, seed, accesses } = settings;
  const checks: Check[] = [];
  for (const run of [{ stall: 0 }, { stall, faults: 0.05, resetEvery: Math.max(100, accesses / 8) }]) {
    let resets = 0;
    const options = { ...run, simulators, seed, onProgress, onReset: () => resets++ };
    for (const { name, match, difference } of (await cosimulate(design, records(), options)).simulators)
      checks.push({
        name: "cosim",
        passed: match,
        simulator: name,
        stall: run.stall,
        resets,
        ...(difference && { difference }),
      });
  }
  return checks;
}

/** Puts a cache through lint and random co-simulation. A check that fails is no error: `passed` reports it. */
export async function verify(config: ConfigSource, options: VerifyOptions = {}): Promise<Verification> {
  const { accesses = 20_000, stall = 0.2, onProgress } = options;
  const settings = { ...simulationSettings({ ...options, stall }), accesses };
  const { simulators, seed } = settings;
  checkCount("number of accesses", accesses, 1, "records");
  const { design } = await loadCache(config, options);
  const [{ emitVerilog }, { lint }, { randomAccesses }] = await Promise.all([
    import("../emit/verilog.js"),
    import("../../sim/lint.js"),
    import("../../sim/random-accesses.js"),
  ]);
  const files = emitVerilog(design);
  const records = (): AsyncIterable<Batch> => randomAccesses(design, accesses, seed);

  const checks: Check[] = [];
  for (const simulator of simulators) {
    const messages = await lint(simulator, files);
    checks.push({ name: "lint", passed: !messages, simulator, ...(messages && { messages }) });
  }
  const whole = await runModel(design, records(), { fastPath: false });
  checks.push(fastPathCheck(whole, await runModel(design, records())));
  checks.push(...(await cosimChecks(design, records, settings, onProgress)));

  const counts: Record<string, number> = whole.counts;
  const idle = countersOf(design.techniques).flatMap(({ name }) => (counts[name] === 0 ? name : []));
  const passed = checks.every((check) => check.passed);
  return {
    format: "cachesmith-verification/1",
    passed,
    ...labelled(design),
    accesses,
    seed,
    checks,
    idleCounts: [...new Set(idle)],
  };
}
