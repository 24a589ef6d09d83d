import { type Logic, logicInVerilog, namesIn } from "./liberty/logic.js";
import { cellOf, type Liberty } from "./liberty/read.js";
import { type Bit, type Cell, type Netlist, netsOn } from "./netlist.js";

export type Naming = (bit: Bit) => string;

/** The cache's inputs keep their names, and every other net goes by its number. */
export function netNames({ ports }: Netlist): Naming {
  const inputs = new Map<Bit, string>();
  for (const { name, bits, lsb } of ports.filter(({ direction }) => direction === "input")) {
    for (const [index, bit] of bits.entries())
      inputs.set(bit, bits.length > 1 ? `${name}[${lsb + index}]` : name);
  }
  return (bit) => inputs.get(bit) ?? (typeof bit === "number" ? `n${bit}` : bit === "1" ? "1'b1" : "1'b0");
}

function bus(bits: readonly Bit[], nameOf: Naming): string {
  const names = bits.map(nameOf).reverse();
  return names.length === 1 ? names[0] : `{${names.join(",\n    ")}}`;
}

function instance({ name, type, parameters, pins }: Cell, nameOf: Naming): string {
  const settings = Object.entries(parameters).map(([key, value]) => `.${key}(${value})`);
  const connections = pins.map((pin) => `.${pin.name}(${bus(pin.bits, nameOf)})`);
  return `${type} ${settings.length > 0 ? `#(${settings.join(", ")}) ` : ""}${name} (${connections.join(", ")});`;
}

function portDeclaration({ name, direction, bits, lsb }: Netlist["ports"][number]): string {
  return `${direction} ${bits.length > 1 ? `[${lsb + bits.length - 1}:${lsb}] ` : ""}${name};`;
}

function module(name: string, ports: string[], items: string[]): string {
  return `module ${name} (\n  ${ports.join(",\n  ")}\n);\n  ${items.join("\n  ")}\nendmodule\n`;
}

function drivenBy(cells: readonly Cell[]): number[] {
  return cells.flatMap(({ pins }) => netsOn(pins, "output"));
}

/**
 * What a cell does, by its functions in the library. All flip-flops wait on the cache's own clock and reset, and
 * not on the buffered copies at their pins, each of which would be an event of its own to a simulator.
 */
function behaviour({ name, type, pins }: Cell, liberty: Liberty, nameOf: Naming): string[] {
  const { outputs, flipFlop } = cellOf(liberty, type);
  const nets = new Map(pins.map((pin) => [pin.name, pin.bits[0]]));
  const spell = (pin: string): string =>
    pin === flipFlop?.state ? name : pin === flipFlop?.inverse ? `(~${name})` : nameOf(nets.get(pin) ?? "0");
  const verilog = (logic: Logic): string => logicInVerilog(logic, spell);
  const assignments = [...outputs]
    .filter(([pin]) => nets.has(pin))
    .map(([pin, logic]) => `assign ${spell(pin)} = ${verilog(logic)};`);
  if (!flipFlop) return assignments;

  const { next, clear = "0", preset = "0" } = flipFlop;
  const resets = [clear, preset].flatMap(namesIn).some((pin) => typeof nets.get(pin) === "number");
  const value = `~${verilog(clear)} & (${verilog(preset)} | ${verilog(next)})`;
  return [
    `reg ${name};`,
    `always @(posedge clk_i${resets ? " or negedge rst_ni" : ""}) ${name} <= ${value};`,
    ...assignments,
  ];
}

/** The netlist with its SRAMs and the RTL's ports, to take the RTL's place in the bench. */
export function simulationVerilog(netlist: Netlist, liberty: Liberty): string {
  const { name, ports, cells, srams } = netlist;
  const nameOf = netNames(netlist);
  return module(
    name,
    ports.map((port) => port.name),
    [
      ...ports.map(portDeclaration),
      ...drivenBy([...cells, ...srams]).map((net) => `wire ${nameOf(net)};`),
      ...cells.flatMap((cell) => behaviour(cell, liberty, nameOf)),
      ...srams.map((sram) => instance(sram, nameOf)),
      ...ports
        .filter(({ direction }) => direction === "output")
        .map((port) => `assign ${port.name} = ${bus(port.bits, nameOf)};`),
    ],
  );
}

/** The logic alone. The SRAMs' pins become ports, so that the paths to and from them are timed too. */
export function timingVerilog(netlist: Netlist): string {
  const { name, ports, cells, srams } = netlist;
  const nameOf = netNames(netlist);
  const inputs = ports.filter(({ direction }) => direction === "input");
  const leaving = new Set([
    ...netsOn(ports, "output"),
    ...srams.flatMap(({ pins }) => netsOn(pins, "input")),
  ]);
  const fromSrams = drivenBy(srams).map(nameOf);
  const driven = drivenBy(cells);
  return module(
    name,
    [
      ...inputs.map((port) => port.name),
      ...fromSrams,
      ...driven.filter((net) => leaving.has(net)).map(nameOf),
    ],
    [
      ...inputs.map(portDeclaration),
      ...fromSrams.map((net) => `input ${net};`),
      ...driven.map((net) => `${leaving.has(net) ? "output" : "wire"} ${nameOf(net)};`),
      ...cells.map((cell) => instance(cell, nameOf)),
    ],
  );
}
