import { listOf } from "../common/wording.js";
import type { Difference } from "../contracts/cosimulation.js";
import type { CosimResult } from "../result/cosim-result.js";
import { formatCount, table } from "./format.js";

export const simulatorTitles = { verilator: "Verilator", icarus: "Icarus" };

export function agreement({ simulators, stall, seed }: CosimResult): string {
  const titles = listOf(
    simulators.map(({ name }) => simulatorTitles[name]),
    "and",
  );
  const stalls = stall > 0 ? `, with stalls (probability ${stall}, seed ${seed})` : "";
  return `RTL and golden model agree in ${titles}${stalls}: every response, cycle, memory transfer and count.`;
}

export function differenceTable(
  { what, line, access, address, cycle, expected, got }: Difference,
  trace: string,
): string {
  const place = line === undefined ? "at its end" : `line ${line}`;
  const rows = [
    ["  in", what],
    ["  trace", `${trace}, ${place}${access === undefined ? "" : ` (access ${formatCount(access)})`}`],
    ...(address === undefined ? [] : [["  address", address]]),
    ["  cycle", String(cycle)],
    ["  expected", expected],
    ["  got", got],
  ];
  return table(rows, "ll");
}

/** Each simulator's first difference. `waveAdvice` says how to get that simulator's waveform of it. */
export function reportDifferences(result: CosimResult, waveAdvice: (simulator: string) => string): string {
  return result.simulators
    .map(({ name, difference }) =>
      difference
        ? `RTL and golden model differ in ${simulatorTitles[name]}:\n${differenceTable(difference, result.trace.name)}\n${waveAdvice(name)}`
        : `RTL and golden model agree in ${simulatorTitles[name]}.`,
    )
    .join("\n\n");
}
