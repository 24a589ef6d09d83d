import type { ArrayMeter } from "../../contracts/meters.js";

/** SRAM instances that one macro can serve. */
export interface SramShape {
  /** `data`, `tag` or `miss_tag`. */
  holds: string;
  instances: number;
  rows: number;
  bits: number;
  /** Equal parts of a row that can be written separately. */
  lanes: number;
}

export function sramShapes(arrays: readonly ArrayMeter[]): SramShape[] {
  const shapes = new Map<string, SramShape>();
  for (const array of arrays) {
    if (array.kind !== "sram") continue;
    const { bits, lanes } = array;
    const rows = array.rows * array.parts;
    const holds = array.name.replace(/(_[bw]\d+)+$/, "");
    shapes.set(holds, { holds, instances: (shapes.get(holds)?.instances ?? 0) + 1, rows, bits, lanes });
  }
  return [...shapes.values()];
}

/** The bits of each piece of state, with the banks and ways of an SRAM together. */
export function storedBits(arrays: readonly ArrayMeter[]): { name: string; kind: string; bits: number }[] {
  return [
    ...sramShapes(arrays).map(({ holds, instances, rows, bits }) => ({
      name: holds,
      kind: "SRAM",
      bits: instances * rows * bits,
    })),
    ...arrays
      .filter((array) => array.kind === "flops")
      .map(({ name, rows, bits, reads }) => ({
        name,
        kind: reads ? "SRAM" : "flip-flops",
        bits: rows * bits,
      })),
  ];
}
