import type { Hardware } from "../../hardware/cache.js";
import type { Pin } from "../../hardware/pin-order.js";
import { literal } from "../../hardware/verilog.js";
import { moduleHeader, netDeclarations } from "../layout.js";

export function exampleValues({ name, ports }: Hardware["top"]): object {
  const all = Object.entries<Pin>(ports);
  const width = Math.max(...all.map(([pin]) => pin.length));
  const connections = all.map(([pin, port]) => {
    const spare = port.direction === "input" ? literal(port.width, 0) : `unused_${pin}`;
    return {
      pin: pin.padEnd(width),
      net: pin === "rst_ni" ? "rst_synced_nq" : port.spare ? spare : pin,
    };
  });
  const unused = all.filter(([, { spare, direction }]) => spare && direction === "output");
  return {
    header: moduleHeader(`${name}_example`, {
      ports: Object.fromEntries(all.filter(([, { spare }]) => !spare)),
    }),
    nets: netDeclarations(Object.fromEntries(unused.map(([pin, port]) => [`unused_${pin}`, port]))),
    connections,
  };
}
