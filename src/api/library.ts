// The library's functions, each behind a check of its arguments. The command line has checked its own.

import type { SweepResult } from "../result/sweep-result.js";
import {
  callback,
  checked,
  config,
  list,
  number,
  oneOrMore,
  signal,
  text,
  trace,
  traceOr,
  truth,
} from "./arguments.js";
import * as comparing from "./compare.js";
import * as cosimulating from "./cosim.js";
import * as generating from "./generate.js";
import type { Program } from "./options.js";
import * as pricing from "./power.js";
import * as repricing from "./power-again.js";
import * as profiling from "./profile.js";
import * as running from "./run.js";
import type { SweepOptions } from "./sweep.js";
import * as tracing from "./trace.js";
import * as verifying from "./verify.js";

const set = list(text);
const opening = {
  format: text,
  only: text,
  decimal: truth,
  packPages: truth,
  limit: number,
  onTraceProgress: callback,
  onWarning: callback,
};
const runOptions = { ...opening, set, warmup: number, flushAtEnd: truth };
const simulation = { sim: text, stall: number, seed: number, onProgress: callback };
const exporting = { accelergy: text, mcpat: text, csv: text, force: truth };
const reading = { ...opening, skip: number, clockMHz: number };
const writing = { ...reading, set, to: text, through: config, fetchThrough: config, force: truth };
const onTrace = { config, trace };
const source = traceOr<Program>('a string, an iterable of records or a program, as in { command: ["ls"] }', {
  command: { ...list(text), required: true },
  with: list(text),
  skip: number,
  through: config,
  fetchThrough: config,
});
const onSource = { config, trace: source };

/** Writes the Verilog, the files that help to integrate it, and the resolved configuration. */
export const generate = checked(
  "generate",
  generating.generate,
  { config },
  { set, out: text, force: truth },
);

/** Runs the golden model on a trace: a file, "-" for standard input, a bundled trace's name, records or a program. */
export const run = checked("run", running.run, onSource, runOptions);

/** Runs the Verilog and the golden model side by side. A difference is no error: `simulators` reports it. */
export const cosim = checked("cosim", cosimulating.cosim, onTrace, {
  ...runOptions,
  ...simulation,
  rtl: text,
  wave: text,
  force: truth,
});

/** Puts a cache through lint and random co-simulation. A check that fails is no error: `passed` reports it. */
export const verify = checked(
  "verify",
  verifying.verify,
  { config },
  { ...simulation, set, accesses: number },
);

/** Holds each configuration against the first. With `sim`, every figure is measured on the Verilog. */
export const compare = checked(
  "compare",
  comparing.compare,
  { configs: list(config), traces: list(source) },
  { ...runOptions, ...simulation, html: text, force: truth },
);

/** Runs every valid combination of a sweep file and writes the results. A point that fails throws nothing. */
export const sweep = checked(
  "sweep",
  sweepOnDemand,
  { file: text },
  {
    out: text,
    store: text,
    maxSlowdown: number,
    verify: truth,
    sim: text,
    executor: text,
    jobs: number,
    force: truth,
    signal,
    onProgress: callback,
    onWarning: callback,
  },
);

/** Counts toggles and prices flip-flops by their flips. It can measure the Verilog or its gates too. */
export const power = checked("power", pricing.power, onSource, {
  ...runOptions,
  ...exporting,
  data: text,
  seed: number,
  rtl: truth,
  saif: text,
  gates: oneOrMore(text),
  onProgress: callback,
});

/** Prices a saved result again, without simulating. */
export const reprice = checked(
  "reprice",
  repricing.reprice,
  { file: text },
  { ...exporting, set, config, onWarning: callback },
);

/** Runs a trace ahead of time, and writes what the cache's technique needs to know of it. */
export const profile = checked("profile", profiling.profile, onTrace, {
  ...opening,
  set,
  out: { ...text, required: true },
  symbols: text,
  force: truth,
  to: text,
});

/** Reads a trace to its end, and says what it holds. */
export const traceInfo = checked("traceInfo", tracing.traceInfo, { trace }, reading);

/** Writes a trace as native text or binary: as it is, or with `through`, what first-level caches send on. */
export const convertTrace = checked("convertTrace", tracing.convertTrace, { trace, out: text }, writing);

/** Runs a program under valgrind, and writes its references as `convertTrace` does. */
export const recordTrace = checked(
  "recordTrace",
  tracing.recordTrace,
  { command: list(text), out: text },
  { ...writing, with: list(text) },
);

/** The sweep's parser and executors are slow to load, which a program that never sweeps should not pay for. */
async function sweepOnDemand(path: string, options?: SweepOptions): Promise<SweepResult> {
  return (await import("./sweep.js")).sweep(path, options);
}
