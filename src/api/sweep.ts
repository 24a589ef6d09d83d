import { join, parse } from "node:path";
import { InputError } from "../common/errors.js";
import { listOf, quoteValue } from "../common/wording.js";
import { deriveDesign } from "../config/design.js";
import { claimFolder, writeFolder } from "../files/folder.js";
import { guardFiles } from "../files/ledger.js";
import { inStore } from "../files/store.js";
import { loadTechnology } from "../power/technology.js";
import type { CosimResult } from "../result/cosim-result.js";
import { type SweepResult, sweepFileNames } from "../result/sweep-result.js";
import type { Base } from "../sweep/base.js";
import { readBase } from "../sweep/base.js";
import type { SweepFile } from "../sweep/file.js";
import { located, readSweepFile } from "../sweep/file.js";
import { runLocally } from "../sweep/local.js";
import { measureAll } from "../sweep/measure.js";
import type { Baseline } from "../sweep/rank.js";
import { rank } from "../sweep/rank.js";
import { runOnSlurm } from "../sweep/slurm.js";
import type { Point } from "../sweep/space.js";
import { expand } from "../sweep/space.js";
import { replay } from "../sweep/spool.js";
import { checkTraces, spoolTraces } from "../sweep/traces.js";
import { lineUp, type NamedCache, surroundingWarnings } from "./comparing/line-up.js";
import { withoutRepeats } from "./comparing/warnings.js";
import { cosimCache } from "./cosim.js";
import { type SimulationOptions, simulatorChoices } from "./options.js";

const executors = { local: runLocally, slurm: runOnSlurm };

export interface SweepOptions extends Pick<SimulationOptions, "sim" | "onProgress"> {
  /** The folder for the results. By default sweep-out/<the file's name>. */
  out?: string;
  /** The folder that keeps every run, which sweeps may share. By default <out>/store. */
  store?: string;
  /** The most that the best design's mean time may exceed the baseline's: 0.01 for 1%. */
  maxSlowdown?: number;
  /** Co-simulate the best design on every trace. */
  verify?: boolean;
  executor?: keyof typeof executors;
  /** The most workers (by default one a core), or tasks of the job array (by default 100). */
  jobs?: number;
  /** Replace results that were edited since, or files that cachesmith did not write. */
  force?: boolean;
  /** Stops the sweep and cancels its Slurm job. What is done stays in the store. */
  signal?: AbortSignal;
  onWarning?: (message: string) => void;
}

export function outFolder(path: string, { out }: SweepOptions): string {
  return out ?? join("sweep-out", parse(path).name);
}

function checkOptions({
  out,
  store,
  maxSlowdown = 0,
  executor = "local",
  jobs = 1,
  ...rest
}: SweepOptions): void {
  const { sim = "verilator" } = rest;
  const checks: [holds: boolean, flag: string, right: string, value: unknown][] = [
    [out !== "", "out", "a folder", out],
    [store !== "", "store", "a folder", store],
    [Number.isFinite(maxSlowdown) && maxSlowdown > -1, "max-slowdown", "above -100%", maxSlowdown],
    [Object.hasOwn(executors, executor), "executor", listOf(Object.keys(executors), "or"), executor],
    [Number.isInteger(jobs) && jobs >= 1, "jobs", "a whole number, 1 or more", jobs],
    [simulatorChoices.includes(sim), "sim", listOf(simulatorChoices, "or"), sim],
  ];
  for (const [holds, flag, right, value] of checks)
    if (!holds) throw new InputError(`--${flag} must be ${right}, not ${quoteValue(value)}.`);
  if (rest.sim && !rest.verify)
    throw new InputError("--sim has no effect without --verify. Add that, or remove it.");
}

/** Gives each point the baseline as `compare` would bank it, and says what the ratios then hide or include. */
async function pairUp(
  file: SweepFile,
  { name, config, installed }: Base,
  points: readonly Point[],
): Promise<{ pairs: Map<Point, Baseline>; notes: string[]; warnings: string[] }> {
  const technology = await located(file.where([file.baseline ? "baseline" : "base"]), () =>
    loadTechnology(config.system.technology),
  );
  const given = { name, design: deriveDesign(config, installed), technology };
  const byBanks = new Map<number, Baseline>();
  const pairs = new Map<Point, Baseline>();
  const notes = new Set<string>();
  const rivalOf = (point: Point): NamedCache => ({ ...point, name: "A design" });
  for (const point of points) {
    const [banked] = lineUp([given, rivalOf(point)]);
    const { banks } = banked.design;
    const baseline = byBanks.get(banks) ?? banked;
    byBanks.set(banks, baseline);
    pairs.set(point, baseline);
    if (banks !== given.design.banks)
      notes.add(`For its ratios, each design is held against ${name} split into as many banks.`);
    if (banks !== point.design.banks)
      notes.add(`Some designs differ from ${name} in banks. That alone changes their energy.`);
  }
  const warnings = surroundingWarnings([given, ...points.map(rivalOf)]);
  return { pairs, notes: [...notes, ...warnings], warnings };
}

/** Runs every valid combination of a sweep file and writes the results. A point that fails throws nothing. */
export function sweep(path: string, options: SweepOptions = {}): Promise<SweepResult> {
  return guardFiles(options, () => runSweep(path, options));
}

async function runSweep(path: string, options: SweepOptions): Promise<SweepResult> {
  checkOptions(options);
  const { executor = "local", maxSlowdown = null, jobs, sim, signal, onProgress } = options;
  const onWarning = withoutRepeats(options.onWarning);
  const file = readSweepFile(path);
  const base = await readBase(file, "base");
  const baseline = file.baseline ? await readBase(file, "baseline") : base;
  await checkTraces(file);
  const { points, ...tally } = await expand(file, base);
  const { pairs, notes, warnings } = await pairUp(file, baseline, points);
  warnings.forEach(onWarning);

  const out = outFolder(path, options);
  claimFolder(out, sweepFileNames);
  return inStore(options.store ?? join(out, "store"), async (workspace) => {
    const { limit, warmup, flushAtEnd } = file;
    const window = { ...(limit && { limit }), warmup, flushAtEnd };
    const { clockMHz } = baseline.config.system;
    const spools = await spoolTraces(file, workspace.scratch, clockMHz, { signal, onWarning });
    const traces = spools.map(({ name, format, treatment }) => ({ name, format, ...treatment, ...window }));
    const bench = {
      spools,
      window,
      workspace,
      execute: executors[executor],
      jobs,
      signal,
      onProgress,
      onWarning,
    };
    const measured = await measureAll([...new Set(pairs.values()), ...points], bench);
    const ranking = rank(pairs, measured, traces, maxSlowdown);
    const result: SweepResult = { format: "cachesmith-sweep-result/1", traces, ...tally, ...ranking, notes };

    // The plotting library is slow to load.
    const { sweepFiles } = await import("../report/sweep-files.js");
    const best = points.find(({ id }) => id === result.best);
    try {
      if (options.verify && best) {
        const verified: CosimResult[] = [];
        for (const spool of spools) {
          onProgress?.(`Co-simulating point ${best.id} on ${spool.name}`);
          verified.push(await cosimCache(best, replay(spool, signal), { ...window, sim, onProgress }));
        }
        result.verified = verified;
      }
    } finally {
      // The results are worth having even if the simulator is missing.
      writeFolder(out, sweepFiles(result, parse(path).name));
    }
    return result;
  });
}
