import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { InputError } from "../src/common/errors.js";
import type { Design } from "../src/config/design.js";
import type { Activity } from "../src/contracts/activity.js";
import type { SimulatorVerdict } from "../src/contracts/cosimulation.js";
import { asPluginFault } from "../src/hardware/plugin-faults.js";
import type { DataKind } from "../src/result/power-result.js";
import type { Batch } from "../src/trace/batch.js";
import { writeBench } from "./bench.js";
import { Checker } from "./checker.js";
import type { Difference } from "./difference.js";
import { icarus } from "./icarus.js";
import type { FaultOptions } from "./injected-faults.js";
import { loadRtl } from "./rtl.js";
import { Script } from "./script.js";
import { Simulation } from "./simulation.js";
import type { Probe, Simulator, SimulatorName } from "./simulator.js";
import { Stimulus } from "./stimulus.js";
import { quotingSources, Rejection } from "./tools.js";
import { verilator } from "./verilator.js";
import { claimWaves, pipeWave, type WavePipe } from "./wave.js";

export type { Difference, SimulatorName };

export interface CosimulationOptions extends FaultOptions {
  simulators: SimulatorName[];
  /** The probability of a stall on each handshake. */
  stall: number;
  seed: number;
  /** Check the Verilog in this folder, not a fresh copy. */
  rtlDir?: string;
  /** Write a VCD file here, as an output of the `guardFiles` that this runs in. */
  wave?: string;
  /** By default random. For `trace`, the batches are those of `toValuedAccesses`. */
  data?: DataKind;
  /** For measuring power: inputs keep their last values, and registers start at 0. */
  quiet?: boolean;
  /** Verilog to run in place of the RTL, file name to text. Only its ports are watched, so it has no activity. */
  netlist?: Map<string, string>;
  probe?: Probe;
  /** Have Verilator write its line coverage here. */
  coverage?: string;
  /** By default, only larger caches get an optimised build. */
  optimise?: boolean;
  /** Build the simulators even if they have been built before. */
  rebuild?: boolean;
  onProgress?: (message: string) => void;
}

export interface Cosimulation {
  /**
   * Measured on the RTL, by the first simulator that matched. If none did, it is what the first had measured
   * at the last mark or end of trace that it reached, and all zeros if it reached neither.
   */
  activity: Activity;
  simulators: SimulatorVerdict[];
}

const builders: Record<SimulatorName, Simulator> = { verilator, icarus };

/** Records that are predicted and sent at a time. */
const groupSize = 1024;

const silenceSeconds = 60;

/** Smaller caches are built without optimisation: their runs are short, and the build is most of the wait. */
const optimiseFromBytes = 8 * 1024;

/** Runs the golden model and the Verilog side by side, in one pass over the accesses. */
export async function cosimulate(
  design: Design,
  batches: AsyncIterable<Batch>,
  options: CosimulationOptions,
): Promise<Cosimulation> {
  const { stall, seed, wave, quiet = false, netlist, probe } = options;
  const names = [...new Set(options.simulators)];
  if (names.length === 0) throw new InputError("No simulator is named. Name verilator, icarus or both.");
  const bench = writeBench(design, !netlist);
  const rtl = netlist ?? (await loadRtl(design, options.rtlDir));
  const verilog = new Map([...rtl, ...bench.files]);
  const waves = wave ? claimWaves(wave, names) : [];
  const commands: string[][] = [];
  for (const name of names) commands.push(await build(name, design, verilog, options));

  const { memoryCycles, requester } = design.config.system;
  const plusargs = Object.entries({
    seed: seed >>> 0,
    threshold: Math.round(stall * 65536),
    memoryCycles,
    ...requester,
    quiet,
    tallies: bench.meters.tallies,
  }).map(([name, value]) => `+${name}=${Number(value).toString(16)}`);

  const simulations: Simulation[] = [];
  const killAll = (): Promise<unknown> => Promise.all(simulations.map((simulation) => simulation.kill()));
  const pipes: WavePipe[] = [];
  const scratch = wave ? await mkdtemp(join(tmpdir(), "cachesmith-")) : undefined;
  try {
    for (const [index, command] of commands.entries()) {
      if (scratch) pipes.push(await pipeWave(waves[index], join(scratch, names[index]), killAll));
      const launch = {
        command: [...command, ...plusargs],
        cwd: pipes.at(index)?.cwd,
        windDown: Boolean(wave),
        silenceSeconds,
        probe,
        edited: options.rtlDir === undefined ? undefined : [...rtl.values()].join("\n"),
      };
      simulations.push(new Simulation(new Checker(bench), launch));
    }
    options.onProgress?.(`Simulating in ${names.join(" and ")}`);
    await play(design, batches, simulations, options);
  } finally {
    await killAll();
    if (scratch) await rm(scratch, { recursive: true, force: true });
    await Promise.all(pipes.map((pipe) => pipe.close()));
  }

  const checkers = simulations.map(({ checker }) => checker);
  return {
    activity: (checkers.find(({ difference }) => !difference) ?? checkers[0]).activity,
    simulators: checkers.map(({ difference }, index) => ({
      name: names[index],
      match: !difference,
      ...(difference && { difference }),
    })),
  };
}

function build(
  name: SimulatorName,
  design: Design,
  verilog: Map<string, string>,
  {
    seed,
    wave,
    rtlDir,
    onProgress,
    quiet = false,
    probe,
    coverage,
    optimise,
    rebuild = false,
  }: CosimulationOptions,
): Promise<string[]> {
  return builders[name]({
    design,
    verilog,
    wave: Boolean(wave),
    seed,
    quiet,
    probe,
    coverage,
    optimise: optimise ?? design.config.size >= optimiseFromBytes,
    rebuild,
    onBuild: () => onProgress?.(`Building for ${name}`),
    onVerilogError(error) {
      if (!(error instanceof Rejection)) throw error;
      error.message = quotingSources(error.message, verilog);
      if (rtlDir === undefined) throw asPluginFault(design, error);
      throw new InputError(
        `The Verilog in ${rtlDir} does not compile, or was generated from another configuration. ${error.message}`,
      );
    },
  });
}

async function play(
  design: Design,
  batches: AsyncIterable<Batch>,
  simulations: Simulation[],
  options: CosimulationOptions,
): Promise<void> {
  const stimulus = new Stimulus(design);
  const anyRunning = (): boolean => simulations.some(({ running }) => running);
  const script = new Script(design, options, (transaction, record) => {
    stimulus.add(transaction, record);
    for (const { checker } of simulations) checker.expect(transaction, record);
  });
  async function send(): Promise<void> {
    await Promise.all(simulations.map((simulation) => simulation.send(stimulus.records())));
    stimulus.clear();
    // A write that fits the pipe never reaches the event loop, and a log that is not read holds its simulator up.
    await setImmediate();
  }

  for await (const batch of batches) {
    for (let start = 0; start < batch.count && anyRunning(); start += groupSize) {
      const end = Math.min(start + groupSize, batch.count);
      for (let index = start; index < end; index++) script.play(batch, index);
      await send();
    }
    if (!anyRunning()) break;
  }
  if (anyRunning()) {
    script.end();
    await send();
  }
  await Promise.all(simulations.map((simulation) => simulation.finish()));
}
