import { type Instance, instantiate, type Module, type Port, partName, portsOf } from "./module.js";

/** Parts joined by name: the output `way_o` drives the net `way`, and each input `way_i` reads it. */
export interface Wiring {
  /** The pins of the whole. */
  ports: Record<string, Port>;
  nets: Record<string, Port>;
  instances: Instance[];
}

function netOf(name: string, port: Port): string {
  return port.external ? name : (port.slice?.net ?? name.replace(/_[io]$/, ""));
}

function findDrivers(parts: Module[]): Map<string, Port> {
  const drivers = new Map<string, Port>();
  for (const [name, port] of parts.flatMap(portsOf)) {
    if (port.direction !== "output") continue;
    const net = netOf(name, port);
    if (drivers.has(net)) throw new Error(`two parts drive ${net}`);
    drivers.set(net, port);
  }
  return drivers;
}

function checkWidth(where: string, port: Port, net: string, driver: Port): void {
  const fits = port.slice ? port.slice.lsb + port.width <= driver.width : port.width === driver.width;
  if (!fits) throw new Error(`${where} has ${port.width} bits, but ${net} has ${driver.width}`);
}

function connection(name: string, port: Port): string {
  const net = netOf(name, port);
  return port.slice ? `${net}[${port.slice.lsb + port.width - 1}:${port.slice.lsb}]` : net;
}

/** Leaves out the optional ports that have no other end, and refuses any other loose end or unequal widths. */
export function wire(parts: Module[]): Wiring {
  const drivers = findDrivers(parts);
  const inputs = parts.flatMap(portsOf).filter(([, port]) => port.direction === "input");
  const read = new Set(inputs.map(([name, port]) => netOf(name, port)));
  const wiring: Wiring = { ports: {}, nets: {}, instances: [] };

  for (const part of parts) {
    const ports = { ...part.ports };
    const pins: Record<string, string> = {};
    for (const [name, port] of portsOf(part)) {
      const where = `${partName(part)}.${name}`;
      const net = netOf(name, port);
      const otherEnd = port.external ? (wiring.ports[name] ?? port) : drivers.get(net);
      if (!otherEnd || (!port.external && !read.has(net))) {
        if (!port.optional) throw new Error(`${where} is connected to nothing`);
        ports[name] = false;
        continue;
      }
      checkWidth(where, port, net, otherEnd);
      if (port.external) wiring.ports[name] = otherEnd;
      else wiring.nets[net] = otherEnd;
      pins[name] = connection(name, port);
    }
    wiring.instances.push(instantiate({ ...part, ports }, `u_${partName(part)}`, { parameters: {}, pins }));
  }
  return wiring;
}
