// The declarations use Node's types, which a program does not get unless they are named.
/// <reference types="node" preserve="true" />

export type { Generated } from "./api/generate.js";
export {
  compare,
  convertTrace,
  cosim,
  generate,
  power,
  profile,
  recordTrace,
  reprice,
  run,
  sweep,
  traceInfo,
  verify,
} from "./api/library.js";
export type { CompareOptions, CosimOptions, GenerateOptions, Program, RunOptions } from "./api/options.js";
export type { PowerOptions } from "./api/power.js";
export type { RepriceOptions } from "./api/power-again.js";
export type { Profile, ProfileOptions } from "./api/profile.js";
export type { SweepOptions } from "./api/sweep.js";
export type {
  ReadTraceOptions,
  RecordTraceOptions,
  TraceInfo,
  WriteTraceOptions,
  WrittenTrace,
} from "./api/trace.js";
export type { VerifyOptions } from "./api/verify.js";
export { InputError, ToolError } from "./common/errors.js";
export { defineCache } from "./config/define.js";
export type { ConfigSource } from "./config/load.js";
export type { CacheConfig, ConfigWithPlugins, ResolvedConfig } from "./config/types.js";
export type { Comparison } from "./result/comparison.js";
export type { CosimResult } from "./result/cosim-result.js";
export type { PowerResult } from "./result/power-result.js";
export type { Result } from "./result/result.js";
export type { SweepResult } from "./result/sweep-result.js";
export type { Verification } from "./result/verification.js";
export type { TraceRecord } from "./trace/records.js";
