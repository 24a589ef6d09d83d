import { bitsFor } from "../../common/numbers.js";
import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { clockAndReset, flops } from "../module.js";
import { drives, reads } from "../signals.js";

export function lineReader(design: Design): Module {
  const { rowsPerLine, dataBits } = design;
  return {
    template: "line-reader",
    summary: `Reads a whole line out of the data array, in ${rowsPerLine} rows.`,
    ports: {
      ...clockAndReset,
      ...reads(design, "move_data", "lookup_gathers?", "lookup_part", "way", "part_done?", "stored_part"),
      ...drives(design, "gather_data", "read_part", "read_done", "stored_data"),
    },
    values: { partBits: bitsFor(rowsPerLine - 1), keptBits: (rowsPerLine - 1) * dataBits },
    arrays: [flops("line_rows", rowsPerLine - 1, dataBits, "$.goes_on", ["rows_q"])],
  };
}
