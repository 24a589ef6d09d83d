// The declarations use Node's types, which a program does not get unless they are named.
/// <reference types="node" preserve="true" />

export { compare } from "./api/compare.js";
export { cosim } from "./api/cosim.js";
export { type Generated, generate } from "./api/generate.js";
export type { CompareOptions, CosimOptions, GenerateOptions, RunOptions } from "./api/options.js";
export { type PowerOptions, power } from "./api/power.js";
export { type RepriceOptions, reprice } from "./api/power-again.js";
export { type Profile, type ProfileOptions, profile } from "./api/profile.js";
export { run } from "./api/run.js";
export type { SweepOptions } from "./api/sweep.js";
export { sweep } from "./api/sweep-on-demand.js";
export {
  convertTrace,
  type ReadTraceOptions,
  recordTrace,
  type TraceInfo,
  traceInfo,
  type WriteTraceOptions,
  type WrittenTrace,
} from "./api/trace.js";
export { defineCache } from "./config/define.js";
export type { ConfigSource } from "./config/load.js";
export type { CacheConfig, ResolvedConfig } from "./config/schema.js";
export { InputError, ToolError } from "./errors.js";
export type { Comparison } from "./result/comparison.js";
export type { CosimResult } from "./result/cosim-result.js";
export type { PowerResult } from "./result/power-result.js";
export type { Result } from "./result/result.js";
export type { SweepResult } from "./result/sweep-result.js";
