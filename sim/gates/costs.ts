import type { Gates, LogicCost } from "../../src/result/power-result.js";
import type { BitActivity, Switching } from "../../src/result/switching.js";
import { saifLines } from "../switching/saif.js";
import type { Liberty } from "./liberty.js";
import { type Bit, type Netlist, netsOn } from "./netlist.js";
import { netNames } from "./netlist-verilog.js";
import { type CellPower, OpenSta } from "./opensta.js";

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

/** OpenSTA's SAIF reader looks for the pins of cells, and passes over nets. */
function pinSwitching(netlist: Netlist, switching: Switching): Switching {
  const activityOf = activityByNet(netlist, switching);
  const nets = netlist.cells.flatMap((cell) =>
    cell.pins.map(({ name, bits }) => ({ scope: [cell.name], name, bits: bits.map(activityOf) })),
  );
  return { halfCycles: switching.halfCycles, nets };
}

/**
 * OpenSTA's figure for a cell is a straight line in the activity. So each cell is put between its power at
 * rest and its power at one toggle a cycle, by the rate at which its own output toggled.
 */
function scaleCells(
  netlist: Netlist,
  switching: Switching,
  resting: CellPower[],
  busy: CellPower[],
): CellPower[] {
  const activityOf = activityByNet(netlist, switching);
  const cycles = switching.halfCycles / 2;
  return netlist.cells.map(({ pins }, index) => {
    const rate = Math.max(0, ...netsOn(pins, "output").map((net) => activityOf(net).toggles)) / cycles;
    const { dynamic, leakage } = resting[index];
    return { dynamic: dynamic + rate * (busy[index].dynamic - dynamic), leakage };
  });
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
  const sta = new OpenSta(netlist, liberty);
  const { minPeriodNs, readsSaif } = await sta.timing();
  const periodNs = Math.max(wantedNs, minPeriodNs);
  const resting = await sta.power(periodNs, 0);
  const working = readsSaif
    ? await sta.power(periodNs, saifLines(netlist.name, pinSwitching(netlist, switching), periodNs))
    : scaleCells(netlist, switching, resting, await sta.power(periodNs, 1));

  const cells = netlist.cells.map(({ module, type }, index) => {
    const { dynamic, leakage } = working[index];
    return {
      module,
      cells: 1,
      area: liberty.areas.get(type) ?? 0,
      clockMw: resting[index].dynamic * mwPerWatt,
      activityMw: (dynamic - resting[index].dynamic) * mwPerWatt,
      leakageMw: leakage * mwPerWatt,
      totalMw: (dynamic + leakage) * mwPerWatt,
    };
  });
  const modules = [...new Set(cells.map(({ module }) => module))].sort().map((module) => ({
    module,
    ...sumCosts(cells.filter((cell) => cell.module === module)),
  }));
  return {
    method: readsSaif ? "saif" : "scaled-cells",
    minPeriodNs,
    periodNs,
    modules,
    total: sumCosts(modules),
  };
}
