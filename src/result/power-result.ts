import type { Difference } from "../contracts/cosimulation.js";
import type { Result } from "./result.js";

/** What memory holds and writes store. `trace` is random wherever the trace has no value. */
export const dataKinds = ["trace", "random", "zeros", "small-integers"] as const;
export type DataKind = (typeof dataKinds)[number];

/** How often the bits of a port, an SRAM's pin or an array of flip-flops changed. */
export interface SignalToggles {
  /** Such as `req_addr_i`, `data_b0_w1.addr_i` or `valid`. */
  name: string;
  kind: "port" | "sram-pin" | "state";
  /** The instance in the top module that holds it. A port is the top module's own. */
  module: string;
  bits: number;
  /** By the golden model. For state it is exact. */
  estimated: number;
  /** On the Verilog, if that was run. */
  measured?: number;
}

/** All the nets of an instance in the top module. One that passes through a port counts on both sides. */
export interface ModuleToggles {
  module: string;
  bits: number;
  /** Without the clock's. */
  toggles: number;
}

/** Standard cells and what they cost, in the Liberty library's technology. */
export interface LogicCost {
  cells: number;
  /** In the library's unit, which is usually µm². */
  area: number;
  /** What the cells draw when nothing but the clock moves. */
  clockMw: number;
  /** What the measured activity adds to that. */
  activityMw: number;
  leakageMw: number;
  totalMw: number;
}

/** The logic as gates. It is in another technology than `energy`, so the two are never added. */
export interface Gates {
  /** The Liberty file, or the files with commas between. */
  library: string;
  /** The versions of the tools. */
  tools: { yosys: string; opensta: string };
  /** Each cell's energies in the library are scaled by its pins' toggles. Only results of 0.1.0 can have `saif`. */
  method: "saif" | "scaled-cells";
  /** The shortest clock period, with no wires and no time for the SRAMs. */
  minPeriodNs: number;
  /** The period at which power is given: the configured one, unless the logic is too slow for it. */
  periodNs: number;
  modules: (LogicCost & { module: string })[];
  total: LogicCost;
}

/** A result with data, in which flip-flops are priced by their flips. */
export interface PowerResult extends Result {
  /** It is `trace` only if the trace had values. */
  data: DataKind;
  seed: number;
  signals: SignalToggles[];
  /** The techniques and buses that have pins of which `signals` lacks an estimate, if there are any. */
  pinsLeftOut?: string[];
  /** If the Verilog was run. */
  modules?: ModuleToggles[];
  gates?: Gates;
  /** Set if the Verilog or its netlist departed from the golden model. What it would have measured may be missing. */
  difference?: Difference & { in: "rtl" | "netlist" };
}
