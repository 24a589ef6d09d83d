import type { Hardware } from "../../hardware/cache.js";
import { literal } from "../../hardware/verilog.js";
import { moduleHeader, netDeclarations } from "../layout.js";

/** Pins that a design can do without. */
const isOptional = (name: string): boolean => /^(flush|mode|lookup|done|event)_/.test(name);

export function exampleValues({ name, ports }: Hardware["top"]): object {
  const all = Object.entries(ports);
  const width = Math.max(...all.map(([pin]) => pin.length));
  const connections = all.map(([pin, port]) => {
    const spare = port.direction === "input" ? literal(port.width, 0) : `unused_${pin}`;
    return {
      pin: pin.padEnd(width),
      net: pin === "rst_ni" ? "rst_synced_nq" : isOptional(pin) ? spare : pin,
    };
  });
  const unused = all.filter(([pin, { direction }]) => isOptional(pin) && direction === "output");
  return {
    header: moduleHeader(`${name}_example`, {
      ports: Object.fromEntries(all.filter(([pin]) => !isOptional(pin))),
    }),
    nets: netDeclarations(Object.fromEntries(unused.map(([pin, port]) => [`unused_${pin}`, port]))),
    connections,
  };
}
