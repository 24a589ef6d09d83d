import type { ConfigSource } from "../config/load.js";
import type { OpenOptions } from "../trace/open.js";
import type { TraceRecords } from "../trace/records.js";

export interface ConfigOptions {
  /** Overrides, each as `--set` takes it: "levels.count=2". */
  set?: readonly string[];
}

export interface WriteOptions {
  /** Replace a file that is not of the kind being written. An input is never replaced. */
  force?: boolean;
}

export const extraNames = ["values", "branches", "displacements", "cores"] as const;
export type Extra = (typeof extraNames)[number];

/** A program that is recorded as it runs, in place of a trace. */
export interface Program {
  /** The program and its arguments. */
  command: readonly string[];
  /** What to record besides references. With any of these, threads become cores. */
  with?: readonly Extra[];
  /** Instructions to leave out at the start. They still warm `through`. */
  skip?: number;
  /** A first-level cache. Only what it sends on is in the trace. */
  through?: ConfigSource;
  /** A separate first-level cache for fetches. */
  fetchThrough?: ConfigSource;
}

/** A file, "-" for standard input, the name of a bundled trace or a workload, records, or a program. */
export type TraceSource = string | TraceRecords | Program;

export interface RunOptions extends ConfigOptions, OpenOptions {
  /** Stop after this many counted accesses. */
  limit?: number;
  /** Run this many accesses before counting starts. */
  warmup?: number;
  /** Flush after the last record, and count that. */
  flushAtEnd?: boolean;
  onWarning?: (message: string) => void;
}

export const simulatorChoices = ["verilator", "icarus", "both"] as const;

export interface SimulationOptions {
  sim?: (typeof simulatorChoices)[number];
  /** The probability of a stall on each handshake, from 0 to 1. By default 0. */
  stall?: number;
  /** Seeds the stalls and the data. By default 1. */
  seed?: number;
  onProgress?: (message: string) => void;
}

export interface CosimOptions extends RunOptions, SimulationOptions, WriteOptions {
  /** A folder of Verilog to check, in place of a fresh copy. */
  rtl?: string;
  /** A file to write the waveform to. */
  wave?: string;
}

export interface CompareOptions extends RunOptions, SimulationOptions, WriteOptions {
  /** A file to write the report to, as one self-contained page. */
  html?: string;
}

export interface GenerateOptions extends ConfigOptions {
  /** By default rtl-out/<name>. */
  out?: string;
  /** Replace files that cachesmith did not write, or that were edited since. */
  force?: boolean;
}
