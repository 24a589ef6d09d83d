// `cachesmith/plugin`: all that a technique may use, built in or not. docs/plugins.md is the guide.

export { byteSize, formatBytes } from "../common/bytes.js";
export { flag, list, oneOf, orFalse, realNumber, section, wholeNumber } from "../common/fields.js";
export * from "../common/model.js";
export { bitsFor, isPowerOfTwo } from "../common/numbers.js";
export type { BenchPart } from "../contracts/bench.js";
export type { Problem } from "../contracts/config.js";
export type { Design, Geometry, Traits } from "../contracts/design.js";
export type { Module, Port, Ports, Register, Waveform } from "../contracts/hardware.js";
export type { CountMeter } from "../contracts/meters.js";
export type * from "../contracts/profile.js";
export type { Corner, Dice, Draw, Keys, Samples } from "../contracts/samples.js";
export type { KeysOf, Technique } from "../contracts/technique.js";
export { sram, sramMeter } from "../hardware/core/sram.js";
export { interval, lookupPorts, resizePorts, wakeStallPorts, windowPorts } from "../hardware/fragments.js";
export {
  clock,
  clockAndReset,
  event,
  flops,
  inEachWay,
  input,
  instantiate,
  optional,
  output,
  partialFlops,
  pin,
  slice,
  tap,
} from "../hardware/module.js";
export { drives, reads } from "../hardware/signals.js";
export { withTables } from "../hardware/tables.js";
export { anyOf, concat, field, literal } from "../hardware/verilog.js";
export { fitsVector, needsSets, needsWays, needsWideRows } from "./checks.js";
export { defineTechnique } from "./define.js";
export { lookupModes, Op, pcOf } from "./profile.js";
