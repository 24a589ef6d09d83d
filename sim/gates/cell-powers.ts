import type { BitActivity } from "../../src/result/switching.js";
import { type Edges, type PinActivity, PowerModel } from "./liberty/power.js";
import { cellOf, type Liberty } from "./liberty/read.js";
import type { Bit, Netlist } from "./netlist.js";

/** In watts. `clock` is the part of `dynamic` that is there when nothing else moves. */
export interface CellPower {
  clock: number;
  dynamic: number;
  leakage: number;
}

export interface Run {
  activityOf: (bit: Bit) => BitActivity;
  halfCycles: number;
  periodNs: number;
}

/** The power of every cell, in the netlist's order. */
export function cellPowers(
  { cells, ports }: Netlist,
  liberty: Liberty,
  slews: ReadonlyMap<Bit, Edges>,
  { activityOf, halfCycles, periodNs }: Run,
): CellPower[] {
  const types = new Set(cells.map(({ type }) => type));
  const models = new Map([...types].map((type) => [type, new PowerModel(cellOf(liberty, type))]));
  const loads = new Map<Bit, Edges>();
  for (const { type, pins } of cells) {
    for (const { name, bits } of pins.filter(({ direction }) => direction === "input")) {
      const [rise, fall] = (models.get(type) as PowerModel).capacitance(name);
      const load = loads.get(bits[0]) ?? [0, 0];
      loads.set(bits[0], [load[0] + rise, load[1] + fall]);
    }
  }

  const seconds = (halfCycles / 2) * periodNs * 1e-9;
  const clock = ports.find(({ name }) => name === "clk_i")?.bits[0];
  function pinActivity(net: Bit, moving: boolean): PinActivity {
    const { toggles, high } = activityOf(net);
    const still = { slews: slews.get(net) ?? [0, 0], load: Math.max(...(loads.get(net) ?? [0])) } as const;
    if (net === clock) return { ...still, togglesPerSecond: 2e9 / periodNs, duty: 0.5 };
    if (halfCycles === 0) return { ...still, togglesPerSecond: 0, duty: 0.5 };
    return { ...still, togglesPerSecond: moving ? toggles / seconds : 0, duty: high / halfCycles };
  }

  return cells.map(({ type, pins }) => {
    const model = models.get(type) as PowerModel;
    const [resting, working] = [false, true].map((moving) => {
      const byName = new Map(pins.map(({ name, bits }) => [name, pinActivity(bits[0], moving)]));
      return (name: string): PinActivity => byName.get(name) ?? pinActivity("0", false);
    });
    return {
      clock: model.dynamic(resting),
      dynamic: model.dynamic(working),
      leakage: model.leakage(working),
    };
  });
}
