import { packagePath } from "../common/package.js";
import type { Instance, Module, Port, Ports } from "../contracts/hardware.js";
import type { FlopMeter } from "../contracts/meters.js";

/** A width, or `"bit"` for a scalar. */
export type Shape = number | "bit";

function port(direction: Port["direction"], shape: Shape, summary: string): Port {
  return { direction, width: shape === "bit" ? 1 : shape, lsb: 0, vector: shape !== "bit", summary };
}

export const input = (shape: Shape, summary: string): Port => port("input", shape, summary);
export const output = (shape: Shape, summary: string): Port => port("output", shape, summary);
export const optional = (base: Port): Port => ({ ...base, optional: true });
export const sized = (parameter: string, base: Port): Port => ({ ...base, parameter });
export const pin = (base: Port): Port => ({ ...base, external: true });
export const event = (summary: string): Port => pin(output("bit", summary));

export function slice(net: string, lsb: number, width: number, summary: string): Port {
  return { ...input(width, summary), slice: { net, lsb } };
}

/** Ports that are pins of the cache unless a unit stands before them, which then reads each as `engine_<name>`. */
export function pinsUnless(isTakenOver: boolean, ports: Ports): Ports {
  return Object.fromEntries(
    Object.entries(ports).map(([name, port]) => {
      const net = `engine_${name.replace(/_[io]$/, "")}`;
      return [name, port && (isTakenOver ? { ...port, slice: { net, lsb: 0 } } : pin(port))];
    }),
  );
}

/** The other ends of such ports, for the unit that takes them over. */
export function towardEngine(ports: Ports): Ports {
  return Object.fromEntries(
    portsOf({ ports }).map(([name, port]) => {
      const [direction, ending] =
        port.direction === "input" ? (["output", "o"] as const) : (["input", "i"] as const);
      return [
        `engine_${name.slice(0, -1)}${ending}`,
        { ...port, direction, summary: `the engine's ${name}` },
      ];
    }),
  );
}

/** An input that watches a one-bit pin of the whole cache. */
export function tap(pinName: string, summary: string): Port {
  return { ...input("bit", summary), slice: { net: pinName, lsb: 0 } };
}

export const clock: Ports = { clk_i: pin(input("bit", "clock")) };
export const clockAndReset: Ports = { ...clock, rst_ni: pin(input("bit", "asynchronous reset, active low")) };

/** The ports that exist. */
export function portsOf({ ports }: Pick<Module, "ports">): [string, Port][] {
  return Object.entries(ports).filter((entry): entry is [string, Port] => entry[1] !== false);
}

/** The module's name without the cache's prefix: `nod-counter` is `nod_counter`. */
export function partName({ template, name = template }: Module): string {
  return name.replaceAll("-", "_");
}

export const coreTemplates = packagePath("templates", "core");

/** Says where the templates of a module, and of those below it, are. Any that says so itself is left alone. */
export function inFolder(folder: string, module: Module): Module {
  const instances = Object.entries(module.instances ?? {}).map(([name, instance]) => [
    name,
    { ...instance, module: inFolder(folder, instance.module) },
  ]);
  return { folder, ...module, instances: Object.fromEntries(instances) };
}

/** An instance with every port connected. Connections to ports that the module lacks are left out. */
export function instantiate(
  module: Module,
  name: string,
  connections: Pick<Instance, "parameters" | "pins">,
): Instance {
  const pins = portsOf(module).map(([portName]) => {
    const expression = connections.pins[portName];
    if (expression === undefined) throw new Error(`${name} leaves ${portName} unconnected`);
    return [portName, expression];
  });
  return { module, name, parameters: connections.parameters, pins: Object.fromEntries(pins) };
}

/** Flip-flops of which a whole row is written whenever `when` holds. */
export function flops(
  name: string,
  rows: number,
  bits: number,
  when: string,
  state = [`${name}_q`],
): FlopMeter {
  return { kind: "flops", name, path: "", rows, bits, state, writes: [{ when, bits }] };
}

/** Flip-flops that are written in parts. Each condition comes with the bits that it writes. */
export function partialFlops(
  name: string,
  [rows, bits]: [number, number],
  state: string[],
  writes: Record<string, number | string>,
): FlopMeter {
  const entries = Object.entries(writes).map(([when, written]) => ({ when, bits: written }));
  return { kind: "flops", name, path: "", rows, bits, state, writes: entries };
}

/** The names of registers that a generate loop declares, in its block of this name. */
export function inEach(block: string, count: number, ...registers: string[]): string[] {
  return Array.from({ length: count }, (_, index) =>
    registers.map((name) => `${block}[${index}].${name}`),
  ).flat();
}

export function inEachWay(ways: number, ...registers: string[]): string[] {
  return inEach("g_way", ways, ...registers);
}
