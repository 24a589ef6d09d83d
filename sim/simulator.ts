import type { Design } from "../src/config/design.js";

export type SimulatorName = "verilator" | "icarus";

/** What a simulator is asked to build. */
export interface Job {
  design: Design;
  /** The cache and the bench: file name to text. */
  verilog: Map<string, string>;
  /** Whether the run writes wave.vcd in its working folder. */
  wave: boolean;
  seed: number;
  /** Called if there is no build to reuse. */
  onBuild(): void;
  /** Called with the failure of a tool that reads the Verilog. It throws what the user should see. */
  onVerilogError(error: unknown): never;
}

/** Builds a job, and gives the command that runs it. The bench's own arguments go after it. */
export type Simulator = (job: Job) => Promise<string[]>;
