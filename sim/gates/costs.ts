import type { Gates, LogicCost } from "../../src/result/power-result.js";
import type { BitActivity, Switching } from "../../src/result/switching.js";
import { cellPowers } from "./cell-powers.js";
import { cellOf, type Liberty } from "./liberty/read.js";
import type { Bit, Netlist } from "./netlist.js";
import { netNames } from "./netlist-verilog.js";
import { timeNetlist } from "./opensta.js";

const mwPerWatt = 1000;

function activityByNet(netlist: Netlist, { halfCycles, nets }: Switching): (bit: Bit) => BitActivity {
  const nameOf = netNames(netlist);
  const measured = new Map(nets.flatMap(({ name, bits }) => bits.map((bit) => [name + bit.select, bit])));
  return (bit) => {
    if (typeof bit !== "number") return { select: "", toggles: 0, high: bit === "1" ? halfCycles : 0 };
    const activity = measured.get(nameOf(bit));
    if (!activity) throw new Error(`the net ${nameOf(bit)} was not measured`);
    return { ...activity, select: "" };
  };
}

function sumCosts(costs: readonly LogicCost[]): LogicCost {
  const figures = ["cells", "area", "clockMw", "activityMw", "leakageMw", "totalMw"] as const;
  const sums = figures.map((figure) => [figure, costs.reduce((sum, cost) => sum + cost[figure], 0)]);
  return Object.fromEntries(sums) as LogicCost;
}

/** Area, period and power of a netlist whose nets did this. Power is at `wantedNs` if the logic is that fast. */
export async function logicCosts(
  netlist: Netlist,
  liberty: Liberty,
  switching: Switching,
  wantedNs: number,
): Promise<Omit<Gates, "library" | "tools">> {
  const { minPeriodNs, slews } = await timeNetlist(netlist, liberty);
  const periodNs = Math.max(wantedNs, minPeriodNs);
  const run = { activityOf: activityByNet(netlist, switching), halfCycles: switching.halfCycles, periodNs };
  const powers = cellPowers(netlist, liberty, slews, run);
  const cells = netlist.cells.map(({ module, type }, index) => {
    const { clock, dynamic, leakage } = powers[index];
    return {
      module,
      cells: 1,
      area: cellOf(liberty, type).area,
      clockMw: clock * mwPerWatt,
      activityMw: (dynamic - clock) * mwPerWatt,
      leakageMw: leakage * mwPerWatt,
      totalMw: (dynamic + leakage) * mwPerWatt,
    };
  });
  const modules = [...new Set(cells.map(({ module }) => module))].sort().map((module) => ({
    module,
    ...sumCosts(cells.filter((cell) => cell.module === module)),
  }));
  return {
    method: "scaled-cells",
    minPeriodNs,
    periodNs,
    modules,
    total: sumCosts(modules),
  };
}
