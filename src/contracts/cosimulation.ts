export type SimulatorName = "verilator" | "icarus";

/** The first way in which a simulation departed from the golden model. It is safe to print as JSON. */
export interface Difference {
  /** What differed, such as `read data`, `finish cycle` or `data_b0_w1.reads`. */
  what: string;
  expected: string;
  got: string;
  /** The record's line in the trace. What shows only at the end of a run has none. */
  line?: number;
  /** The access's number, from 1 and with the warm-up. A flush or a change of mode has none. */
  access?: number;
  /** The access's byte address, in hexadecimal. */
  address?: string;
  cycle: number;
}

export interface SimulatorVerdict {
  name: SimulatorName;
  match: boolean;
  difference?: Difference;
}
