import type { Instance, Module, Port } from "../contracts/hardware.js";
import { instantiate, partName, portsOf } from "./module.js";

/** Parts joined by name: the output `way_o` drives the net `way`, and each input `way_i` reads it. */
export interface Wiring {
  /** The pins of the whole. */
  ports: Record<string, Port>;
  nets: Record<string, Port>;
  /** For each net that several parts drive, the expression that joins them. */
  merges: Record<string, string>;
  instances: Instance[];
}

/** One port of one part. */
interface End {
  part: Module;
  name: string;
  port: Port;
  net: string;
  isPin: boolean;
}

const withoutDirection = (name: string): string => name.replace(/_[io]$/, "");

/** An adapter takes a pin over with a port of the opposite direction: `core_req_valid_o` takes `req_valid_i`. */
function endsOf(parts: Module[]): End[] {
  const names = new Set(parts.flatMap(portsOf).map(([name]) => name));
  return parts.flatMap((part) =>
    portsOf(part).map(([name, port]) => {
      const base = withoutDirection(name);
      if (!port.external) return { part, name, port, net: port.slice?.net ?? base, isPin: false };
      const taken = names.has(`core_${base}_${port.direction === "input" ? "o" : "i"}`);
      return { part, name, port, net: taken ? `core_${base}` : name, isPin: !taken };
    }),
  );
}

function findDrivers(ends: End[]): Map<string, End[]> {
  const drivers = new Map<string, End[]>();
  for (const end of ends) {
    if (end.port.direction !== "output") continue;
    const others = drivers.get(end.net) ?? [];
    if (others.length > 0 && !end.port.merge) throw new Error(`two parts drive ${end.net}`);
    drivers.set(end.net, [...others, end]);
  }
  return drivers;
}

function checkWidth({ part, name, port, net }: End, driver: Port): void {
  const fits = port.slice ? port.slice.lsb + port.width <= driver.width : port.width === driver.width;
  if (!fits)
    throw new Error(`${partName(part)}.${name} has ${port.width} bits, but ${net} has ${driver.width}`);
}

const shareOf = ({ net, part }: End): string => `${net}_from_${partName(part)}`;

/** Declares what this end needs, and returns the expression that it connects to. */
function connect(wiring: Wiring, end: End, drivers: End[]): string {
  const { port, net } = end;
  const source = drivers[0]?.port ?? wiring.ports[net] ?? port;
  checkWidth(end, source);
  (end.isPin || drivers[0]?.isPin ? wiring.ports : wiring.nets)[net] = source;
  if (port.direction === "output" && drivers.length > 1) {
    wiring.nets[shareOf(end)] = port;
    wiring.merges[net] = drivers.map(shareOf).join(` ${port.merge} `);
    return shareOf(end);
  }
  if (!port.slice || port.width === source.width) return net;
  return `${net}[${port.slice.lsb + port.width - 1}:${port.slice.lsb}]`;
}

/** Leaves out the optional ports that have no other end, and refuses any other loose end or unequal widths. */
export function wire(parts: Module[]): Wiring {
  const ends = endsOf(parts);
  const drivers = findDrivers(ends);
  const read = new Set(ends.filter(({ port }) => port.direction === "input").map(({ net }) => net));
  const wiring: Wiring = { ports: {}, nets: {}, merges: {}, instances: [] };

  for (const part of parts) {
    const ports = { ...part.ports };
    const pins: Record<string, string> = {};
    for (const end of ends.filter((one) => one.part === part)) {
      const { name, net } = end;
      if (end.isPin || (drivers.has(net) && read.has(net)))
        pins[name] = connect(wiring, end, drivers.get(net) ?? []);
      else if (end.port.optional) ports[name] = false;
      else throw new Error(`${partName(part)}.${name} is connected to nothing`);
    }
    wiring.instances.push(instantiate({ ...part, ports }, `u_${partName(part)}`, { parameters: {}, pins }));
  }
  return wiring;
}
