import type { Design } from "../../contracts/design.js";
import type { Hardware } from "../../hardware/cache.js";

export function constraintValues({ config }: Design, { ports }: Hardware["top"]): object {
  const patterns = (direction: string): string[] =>
    Object.entries(ports)
      .filter(([name, port]) => port.direction === direction && name !== "clk_i")
      // Some tools turn a vector of one bit into a scalar, so its pattern matches both.
      .map(([name, { vector, width }]) => name + (width > 1 ? "[*]" : vector ? "*" : ""));
  return {
    clockMHz: config.system.clockMHz,
    periodNs: Number((1000 / config.system.clockMHz).toPrecision(6)),
    inputs: patterns("input"),
    outputs: patterns("output"),
  };
}
