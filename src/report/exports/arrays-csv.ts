import Papa from "papaparse";
import type { Result } from "../../result/result.js";

/** A line for each array: its shape, its activity and its energy. */
export function arraysCsv({ config, trace, arrays }: Result): string {
  const lines = arrays.map((array) => ({
    cache: config.name,
    trace: trace.name,
    technology: config.system.technology,
    array: array.name,
    kind: array.kind,
    rows: array.rows,
    bits: array.bits,
    reads: array.reads,
    writes: array.writes,
    bits_written: array.bitsWritten,
    flips: array.flips,
    wakes: array.wakes,
    awake_row_cycles: array.awakeRowCycles,
    sleep_row_cycles: array.sleepRowCycles,
    off_row_cycles: array.offRowCycles,
    dynamic_pj: array.dynamicPj,
    leakage_pj: array.leakagePj,
    total_pj: array.totalPj,
  }));
  // A spreadsheet would run a name such as "=A1". Papa's own pattern misses one that has a line break.
  return `${Papa.unparse(lines, { newline: "\n", escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\n`;
}
