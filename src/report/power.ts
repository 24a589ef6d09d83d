import { listOf } from "../common/wording.js";
import { type Energy, sumEnergy } from "../power/energy.js";
import type { Gates, LogicCost, PowerResult } from "../result/power-result.js";
import { microsecondsOf, type Result } from "../result/result.js";
import { describeCache, describeTrace, pricingNotes } from "./describe.js";
import { formatCount, formatEnergy, formatTime, paragraphs, plural, table } from "./format.js";
import { netTable, toggleTable } from "./toggles.js";
import { reportDifferences } from "./verdict.js";

/** Four figures. */
function formatPower(milliwatts: number): string {
  const units = ["W", "mW", "µW", "nW", "pW"];
  const rounded = Number(milliwatts.toPrecision(4));
  if (rounded === 0) return "0 mW";
  const step = Math.min(units.length - 1, Math.max(0, 1 - Math.floor(Math.log10(Math.abs(rounded)) / 3)));
  return `${(rounded * 1000 ** (step - 1)).toPrecision(4)} ${units[step]}`;
}

function heading(result: Result, ...more: string[][]): string {
  const { cycles } = result;
  const time = `${plural(cycles, "cycle")}, ${formatTime(microsecondsOf(result))}`;
  return table(
    [["Cache", describeCache(result)], ["Trace", describeTrace(result)], ["Time", time], ...more],
    "ll",
  );
}

function energySection(result: Result): string {
  const { arrays, energy, config } = result;
  // A picojoule in each microsecond is a microwatt.
  const row = (label: string, { dynamicPj, leakagePj, totalPj }: Energy): string[] => [
    label,
    ...[dynamicPj, leakagePj, totalPj].map(formatEnergy),
    formatPower(totalPj / microsecondsOf(result) / 1000),
  ];
  const flops = arrays.filter(({ kind }) => kind === "flops");
  const groups = {
    SRAMs: arrays.filter(({ kind }) => kind === "sram"),
    "flip-flops, by bits that flip": flops.filter(({ flips }) => flips !== undefined),
    "flip-flops, by bits written": flops.filter(({ flips }) => flips === undefined),
  };
  const [, ...caveats] = pricingNotes([result]);
  const rows = table([
    ["Energy", "dynamic", "leakage", "total", "mean power"],
    ...Object.entries(groups)
      .filter(([, group]) => group.length > 0)
      .map(([label, group]) => row(`  ${label}`, sumEnergy(group))),
    row("All", energy),
  ]);
  const { technology, clockMHz } = config.system;
  return paragraphs(rows, [`Priced in ${technology} at ${clockMHz} MHz.`, ...caveats].join("\n"));
}

function gatesSection({ library, minPeriodNs, periodNs, modules, total }: Gates): string {
  const row = (label: string, cost: LogicCost): string[] => [
    label,
    formatCount(cost.cells),
    formatCount(Math.round(cost.area)),
    ...[cost.clockMw, cost.activityMw, cost.leakageMw, cost.totalMw].map(formatPower),
  ];
  const rows = table([
    ["Gates", "cells", "area", "clock", "activity", "leakage", "total"],
    ...modules.toSorted((a, b) => b.totalMw - a.totalMw).map((cost) => row(`  ${cost.module}`, cost)),
    row("All logic", total),
  ]);
  const notes = [
    `In ${library}, with area in its unit. That is another technology than the energy above: do not add the two.`,
    `The shortest clock period is ${minPeriodNs} ns, and power is given at ${Number(periodNs.toFixed(3))} ns.`,
    "The netlist agrees with the golden model on this trace. Each pin's toggles are priced by the library's tables.",
    "Left out: the SRAMs, wires, the clock tree and glitches. No clock is gated.",
  ];
  return paragraphs(rows, notes.join("\n"));
}

/** Says which pins the table of toggles lacks, lest its total be taken for the whole. */
function leftOutNote({ pinsLeftOut = [] }: PowerResult): string | undefined {
  if (pinsLeftOut.length === 0) return undefined;
  return `These toggles leave out the pins of ${listOf(pinsLeftOut, "and")}. --rtl counts them among the nets.`;
}

export function reportPower(result: PowerResult): string {
  const { data, seed, signals, modules, gates, cycles } = result;
  return paragraphs(
    heading(result, [
      "Data",
      data === "zeros"
        ? data
        : `${data === "trace" ? "the trace's values; any others random" : data}, seed ${seed}`,
    ]),
    toggleTable(signals),
    leftOutNote(result),
    modules && netTable(modules, cycles),
    energySection(result),
    gates && gatesSection(gates),
  );
}

export function reportRepriced(result: Result): string {
  return paragraphs(heading(result), energySection(result));
}

export function reportPowerDifference(
  result: PowerResult,
  difference: NonNullable<PowerResult["difference"]>,
): string {
  const simulators = [{ name: "verilator" as const, match: false, difference }];
  const what = difference.in === "rtl" ? "the Verilog" : "the synthesized netlist";
  return reportDifferences(
    { ...result, stall: 0, simulators },
    () => `This is in ${what}, with --data ${result.data}. No file was written.`,
  );
}
