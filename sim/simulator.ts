import type { Design } from "../src/config/design.js";

export type { SimulatorName } from "../src/contracts/cosimulation.js";

/** C++ that watches the nets from inside a Verilator run. */
export interface Probe {
  /** A Verilator configuration file that makes those nets public. */
  config: string;
  /** Defines the functions that verilator_main.cpp declares. */
  source: string;
  /** Takes a line of the simulator's output, and says whether it was the probe's. */
  read(line: string): boolean;
}

/** What a simulator is asked to build. */
export interface Job {
  design: Design;
  /** The cache and the bench: file name to text. */
  verilog: Map<string, string>;
  /** Whether the run writes wave.vcd in its working folder. */
  wave: boolean;
  seed: number;
  /** Registers start at 0, not at random. Under Icarus they start at X all the same. */
  quiet: boolean;
  probe: Probe | undefined;
  /** Under Verilator, the file to which the run writes the line coverage of the cache's Verilog. */
  coverage: string | undefined;
  /** Under Verilator, whether the run is long enough to repay an optimised build. */
  optimise: boolean;
  /** Build it even if there is a build to reuse. */
  rebuild: boolean;
  /** Called if there is no build to reuse. */
  onBuild(): void;
  /** Called with the failure of a tool that reads the Verilog. It throws what the user should see. */
  onVerilogError(error: unknown): never;
}

/** Builds a job, and gives the command that runs it. The bench's own arguments go after it. */
export type Simulator = (job: Job) => Promise<string[]>;
