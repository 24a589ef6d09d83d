/**
 * Meters tell a test bench which pins to watch, so that its figures come from the Verilog alone.
 * An expression is Verilog in which `$` stands for the instance that holds the signals. It may
 * call `ones(x)`, the number of bits set in a vector of up to 512 bits.
 */
export type Expression = string;

/** An instance of the SRAM module. Its pins are `en_i`, `we_i` and `wmask_i`, a bit a lane. */
export interface SramMeter {
  kind: "sram";
  name: string;
  /** The instance's path below the top module. */
  path: string;
  holds: "tags" | "data";
  rows: number;
  bits: number;
  lanes: number;
  /** Each of its `rows` is really this many, which `part_i` chooses among and which save power together. */
  parts: number;
  /** It also has `sleep_i`, for all rows. */
  sleeps: boolean;
  /** It also has `wake_i`, which keeps the addressed row of a sleeping SRAM awake. */
  wakes: boolean;
  /** It also has `row_sleep_i` or `row_off_i`, with a bit for each row. */
  rowState: "sleep" | "off" | false;
}

/** State in flip-flops. A cycle in which any `when` holds is one write, of those entries' `bits`. */
export interface FlopMeter {
  kind: "flops";
  name: string;
  /** What `$` stands for, below the top module. */
  path: string;
  rows: number;
  bits: number;
  /** The registers that hold it, below `path`. */
  state: string[];
  /** If it has this, it is a RAM of its own and is read in each cycle in which this holds. */
  reads?: Expression;
  writes: { when: Expression; bits: number | Expression }[];
}

export type ArrayMeter = SramMeter | FlopMeter;

/** A count that grows in each cycle in which `when` holds. Here `$` is the top module. */
export interface CountMeter {
  name: string;
  when: Expression;
  /** In place of 1, add the number of tag or data SRAMs read in that cycle, or of bits set in a vector. */
  add?: "tags" | "data" | { ones: Expression; width: number };
}
