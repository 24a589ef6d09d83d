import {
  clock,
  concat,
  type Design,
  flops,
  type Module,
  output,
  reads,
  slice,
  withTables,
} from "cachesmith/plugin";
import { bankOf } from "./ports.js";

/** The home with this bank in the present row. */
export function inPresentRow({ rowBits }: Design, bank: string): string {
  return concat(bank, rowBits > 0 ? "row_i" : "");
}

/** What the NoD counter and the VSL bitmap have in common: `entryBits` for each home, in the partial `directory`. */
export function asDirectory(
  design: Design,
  module: Module,
  { array, entryBits, steer }: { array: string; entryBits: number; steer: boolean },
): Module {
  const { rowBits, bankBits, banks, sets, ways } = design;
  const inSram = design.config.stateIn === "sram" && rowBits > 0 && !steer;
  const directory: Module = {
    ...module,
    ports: {
      ...clock,
      request_bank_i: bankOf(design, "request_line", "bank of the accepted request's home"),
      bank_i: bankOf(design, "set", "bank being worked on"),
      row_i: !inSram && rowBits > 0 && slice("set", 0, rowBits, "row being worked on"),
      ...reads(design, "moved_home_bank", "invalidate", "line_write", "clear"),
      partner_ways_o: output(bankBits * ways, "ways to read in each partner set"),
      ...module.ports,
    },
    values: {
      ...module.values,
      entryBits,
      steer,
      inSram,
      writtenHome: inPresentRow(design, "written_bank"),
      requestHome: inPresentRow(design, "request_bank_i"),
      movedHome: inPresentRow(design, "moved_home_bank_i"),
    },
  };
  if (inSram)
    return withTables(design, directory, [{ array, name: "homes", bits: banks * entryBits }], rowBits);
  return { ...directory, arrays: [flops(array, sets, entryBits, "$.writes", ["homes_q"])] };
}
