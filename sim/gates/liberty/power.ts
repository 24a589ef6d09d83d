import { type LibraryCell, logicIn, numberIn, refusalAt } from "./cells.js";
import { evaluate, type Logic, literalOf } from "./logic.js";
import { attribute, type Group, groupsIn, items, unquoted } from "./syntax.js";
import { readTable, type Table } from "./tables.js";
import { type Units, unitsOf } from "./units.js";

/** Something of a rising edge, and of a falling one. */
export type Edges = readonly [number, number];

/** What the net on a pin does. */
export interface PinActivity {
  togglesPerSecond: number;
  /** The share of the time at 1. */
  duty: number;
  /** In seconds. */
  slews: Edges;
  /** In farads. */
  load: number;
}

type Pins = (name: string) => PinActivity;

/** The numbers of the cell's states in which something holds. */
type Condition = number[];

/** An `internal_power` group: what a rise and a fall of a pin take. */
interface Arc {
  /** The input that moved an output. */
  cause: string | undefined;
  /** Whether the pin rises when its cause falls. */
  inverts: boolean;
  when: Condition | undefined;
  /** Where the cause moves the output, by the cell's function. */
  sensitive: Condition | undefined;
  tables: (Table | undefined)[];
}

const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0);

/** Each supply has groups of its own, which all apply. */
function bySupply(groups: Group[]): Group[][] {
  const supplyOf = (group: Group): string | undefined => attribute(group, "related_pg_pin");
  return [...new Set(groups.map(supplyOf))].map((supply) =>
    groups.filter((group) => supplyOf(group) === supply),
  );
}

/** The power of one kind of cell, from its tables. Its inputs are taken to be independent of each other. */
export class PowerModel {
  private readonly units: Units;
  /** The pins whose values make a state: the inputs, and an output of a flip-flop. */
  private readonly free: string[];
  private readonly states: Map<string, boolean>[];
  private readonly arcs: { pin: string; arcs: Arc[] }[];
  private readonly leakages: { when: Condition | undefined; value: number }[][];
  private readonly volts: Map<string, number>;

  constructor(private readonly cell: LibraryCell) {
    const { file, group, inputs, outputs, flipFlop } = cell;
    this.units = unitsOf(file);
    this.free = [...inputs, ...[...outputs.keys()].slice(0, flipFlop ? 1 : 0)];
    this.states = Array.from({ length: 2 ** this.free.length }, (_, number) => this.state(number));
    this.arcs = [...inputs, ...outputs.keys()].flatMap((pin) =>
      bySupply(groupsIn(this.pin(pin), "internal_power")).map((groups) => ({
        pin,
        arcs: groups.flatMap((one) => this.readArcs(pin, one)),
      })),
    );
    this.leakages = bySupply(groupsIn(group, "leakage_power")).map((groups) =>
      groups.map((one) => ({ when: this.when(one), value: numberIn(file, one, "value") ?? 0 })),
    );
    this.volts = new Map([...outputs.keys()].map((pin) => [pin, this.supplyOf(pin) * this.units.voltage]));
  }

  /** An input's, in farads. */
  capacitance(pin: string): Edges {
    const read = (name: string): number | undefined => numberIn(this.cell.file, this.pin(pin), name);
    const usual =
      read("capacitance") ?? numberIn(this.cell.file, this.cell.file.library, "default_input_pin_cap");
    const farads = (name: string): number => (read(name) ?? usual ?? 0) * this.units.capacitance;
    return [farads("rise_capacitance"), farads("fall_capacitance")];
  }

  /** In watts: inside the cell, and in charging its outputs' loads. */
  dynamic(pins: Pins): number {
    const chance = this.chances(pins);
    const inside = this.arcs.map(({ pin, arcs }) => {
      const { togglesPerSecond } = pins(pin);
      if (togglesPerSecond === 0) return 0;
      const shares = this.cell.outputs.has(pin) ? causeShares(arcs, pins, chance) : stateShares(arcs, chance);
      return togglesPerSecond * sum(arcs.map((arc, index) => shares[index] * this.energy(arc, pin, pins)));
    });
    const outside = [...this.volts].map(
      ([pin, volts]) => 0.5 * pins(pin).load * volts ** 2 * pins(pin).togglesPerSecond,
    );
    return sum(inside) + sum(outside);
  }

  /** In watts. */
  leakage(pins: Pins): number {
    const { file, group } = this.cell;
    const chance = this.chances(pins);
    const listed = this.leakages.map((groups) => {
      const shares = stateShares(groups, chance);
      return { value: sum(groups.map(({ value }, index) => shares[index] * value)), share: sum(shares) };
    });
    const otherwise =
      numberIn(file, group, "cell_leakage_power") ??
      numberIn(file, file.library, "default_cell_leakage_power") ??
      0;
    const unlisted = Math.max(0, 1 - Math.max(0, ...listed.map(({ share }) => share)));
    return (sum(listed.map(({ value }) => value)) + unlisted * otherwise) * this.units.leakage;
  }

  /** Of one toggle, in joules. A toggle is a rise or a fall, so it takes the mean of the two. */
  private energy({ cause, inverts, tables }: Arc, pin: string, pins: Pins): number {
    const { time, capacitance, voltage } = this.units;
    const { slews } = pins(cause ?? pin);
    const load = this.cell.outputs.has(pin) ? pins(pin).load / capacitance : 0;
    const edges = tables.map((table, edge) => table?.(slews[inverts ? 1 - edge : edge] / time, load) ?? 0);
    return (sum(edges) / 2) * capacitance * voltage ** 2;
  }

  private chances(pins: Pins): (condition: Condition) => number {
    let chances = [1];
    for (const { duty } of this.free.map(pins))
      chances = [...chances.map((chance) => chance * (1 - duty)), ...chances.map((chance) => chance * duty)];
    return (condition) => condition.reduce((total, state) => total + chances[state], 0);
  }

  private pin(name: string): Group {
    return this.cell.pins.get(name) as Group;
  }

  private state(number: number): Map<string, boolean> {
    const { outputs, flipFlop } = this.cell;
    const values = new Map(this.free.map((pin, bit) => [pin, ((number >> bit) & 1) === 1]));
    if (flipFlop) {
      const [[pin, logic]] = outputs;
      const stored =
        values.get(pin) !== (literalOf(logic)?.inverted !== (literalOf(logic)?.name !== flipFlop.state));
      values.set(flipFlop.state, stored).set(flipFlop.inverse ?? "", !stored);
    }
    for (const [pin, logic] of outputs) values.set(pin, evaluate(logic, values));
    return values;
  }

  private where(holds: (state: number) => boolean): Condition {
    return [...this.states.keys()].filter(holds);
  }

  private when(group: Group): Condition | undefined {
    const logic: Logic | undefined = logicIn(this.cell.file, group, "when");
    return logic === undefined ? undefined : this.where((state) => evaluate(logic, this.states[state]));
  }

  private readArcs(pin: string, group: Group): Arc[] {
    const { file, inputs, outputs, flipFlop } = this.cell;
    const tables = ["rise_power", "fall_power"].map((kind) => {
      const [table] = [...groupsIn(group, kind), ...groupsIn(group, "power")];
      return table && readTable(file, table);
    });
    const arc = { when: this.when(group), tables, cause: undefined, inverts: false, sensitive: undefined };
    const causes = items(attribute(group, "related_pin")).filter((name) => inputs.includes(name));
    if (!outputs.has(pin) || causes.length === 0) return [arc];
    return causes.map((cause) => {
      if (flipFlop) return { ...arc, cause };
      const { states } = this;
      const bit = 1 << inputs.indexOf(cause);
      const sensitive = this.where((state) => states[state].get(pin) !== states[state ^ bit].get(pin));
      const inverts = sensitive.every((state) => states[state].get(pin) !== states[state].get(cause));
      return { ...arc, cause, inverts, sensitive };
    });
  }

  private supplyOf(pin: string): number {
    const { file, group } = this.cell;
    const named = (parent: Group, kind: string, name: string | undefined): Group | undefined =>
      groupsIn(parent, kind).find(({ heading }) => unquoted(heading) === name);
    const rail = attribute(
      named(group, "pg_pin", attribute(this.pin(pin), "related_power_pin")),
      "voltage_name",
    );
    const mapped = file.library.attributes.find(
      ({ name, value }) => name === "voltage_map" && items(value)[0] === rail,
    );
    const conditions = named(
      file.library,
      "operating_conditions",
      attribute(file.library, "default_operating_conditions"),
    );
    const volts = Number(
      items(mapped?.value)[1] ?? attribute(conditions, "voltage") ?? attribute(file.library, "nom_voltage"),
    );
    if (Number.isFinite(volts)) return volts;
    throw refusalAt(file, file.library, "this library gives no supply voltage, such as nom_voltage");
  }
}

/** How much of the time each group applies. One with no condition takes what the others leave. */
function stateShares(
  groups: readonly { when?: Condition }[],
  chance: (condition: Condition) => number,
): number[] {
  const shares = groups.map(({ when }) => when && chance(when));
  const rest = Math.max(0, 1 - sum(shares.map((share) => share ?? 0)));
  return shares.map((share) => share ?? rest);
}

/** Shares an output's toggles among its inputs, by how often each moves while it can move the output. */
function causeShares(arcs: readonly Arc[], pins: Pins, chance: (condition: Condition) => number): number[] {
  const listed = new Map<string | undefined, number>();
  for (const { cause, when } of arcs) if (when) listed.set(cause, (listed.get(cause) ?? 0) + chance(when));
  const weights = arcs.map(({ cause, when, sensitive }) => {
    const open = when
      ? chance(when)
      : Math.max(0, (sensitive ? chance(sensitive) : 1) - (listed.get(cause) ?? 0));
    return open * (cause ? pins(cause).togglesPerSecond : 1);
  });
  const total = sum(weights);
  return weights.map((weight) => (total > 0 ? weight / total : 1 / arcs.length));
}
