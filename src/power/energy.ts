import type { ArrayActivity } from "../contracts/activity.js";
import type { SystemConfig } from "../contracts/config.js";
import type { Shape } from "./macro.js";
import { bitLeakageMw, sramCost } from "./sram-cost.js";
import type { Technology } from "./technology.js";

export interface Energy {
  dynamicPj: number;
  leakagePj: number;
  totalPj: number;
}

/** An array's activity and what it cost. */
export type PricedArray = ArrayActivity & Energy;

/** What a reader needs to know to judge the energy figures. */
export interface Pricing {
  /** An array of flip-flops pays for its `flips` if they were counted, and otherwise for every bit written. */
  flops: "bits-written" | "flips";
  /** SRAM shapes that the table does not reach, priced by tiling or scaling its nearest one. */
  outsideTable: Shape[];
  leftOut: string[];
}

const pjPerFj = 1e-3;
/** A milliwatt for a microsecond, which is one cycle at 1 MHz. */
const pjPerMwMicrosecond = 1e3;

function energyOf(dynamicPj: number, leakagePj: number): Energy {
  return { dynamicPj, leakagePj, totalPj: dynamicPj + leakagePj };
}

export function sumEnergy(parts: readonly Energy[]): Energy {
  const sum = (figure: keyof Energy): number => parts.reduce((total, part) => total + part[figure], 0);
  return energyOf(sum("dynamicPj"), sum("leakagePj"));
}

function priceArray(
  array: ArrayActivity,
  technology: Technology,
  { clockMHz, energy }: SystemConfig,
): Energy {
  const rowCycles =
    array.awakeRowCycles + energy.sleepRatio * array.sleepRowCycles + energy.offRatio * array.offRowCycles;
  const leakagePj = (rowMw: number): number => (rowMw * rowCycles * pjPerMwMicrosecond) / clockMHz;
  if (array.kind === "flops") {
    const rowMw = array.bits * energy.flopLeakageBits * bitLeakageMw(technology);
    return energyOf((array.flips ?? array.bitsWritten) * energy.flopFjPerBit * pjPerFj, leakagePj(rowMw));
  }
  const { readPj, writePj, leakageMw } = sramCost(technology, array);
  // However few bits a write changes, it decodes and opens a row as a read does.
  const writesPj = Math.max((array.bitsWritten / array.bits) * writePj, array.writes * readPj);
  const wakesPj = array.wakes * array.bits * energy.wakeFjPerBit * pjPerFj;
  return energyOf(array.reads * readPj + writesPj + wakesPj, leakagePj(leakageMw / array.rows));
}

/** Counts times a table, and nothing else. */
export function priceArrays(
  activity: readonly ArrayActivity[],
  technology: Technology,
  system: SystemConfig,
): { arrays: PricedArray[]; energy: Energy; pricing: Pricing } {
  const arrays = activity.map((array) => ({ ...array, ...priceArray(array, technology, system) }));
  const outside = new Map(
    activity
      .filter((array) => array.kind === "sram" && sramCost(technology, array).outside)
      .map(({ rows, bits }) => [`${rows} ${bits}`, { rows, bits }]),
  );
  return {
    arrays,
    energy: sumEnergy(arrays),
    pricing: {
      flops: activity.some(({ flips }) => flips !== undefined) ? "flips" : "bits-written",
      outsideTable: [...outside.values()],
      leftOut: ["wires between banks", "the clock tree", "control logic", "main memory"],
    },
  };
}
