import { kernelBytes, mostRows, Variable } from "../../kernels/hits/layout.js";
import type { Design } from "../../src/config/design.js";
import { startKernel } from "../../src/kernel.js";
import { Cursor } from "../core/cursor.js";

interface Functions {
  prepare(first: number, last: number): void;
  repeat(last: number, most: number): number;
  play(last: number, most: number): number;
  forget(row: number): void;
}

/** A running copy of kernels/hits.ts, told what every short cut tells it. */
export interface HitKernel extends Functions {
  readonly memory: ArrayBuffer;
  readonly variables: Int32Array;
  readonly cursor: Cursor;
}

export function startHitKernel(design: Design, countsWrites: boolean, extraBytes = 0): HitKernel {
  const { functions, memory } = startKernel<Functions>("hits", kernelBytes + extraBytes);
  const { prepare, repeat, play, forget } = functions;
  const variables = new Int32Array(memory, 0, Variable.Logged + 1);
  variables[Variable.OffsetBits] = design.offsetBits;
  variables[Variable.WordBytes] = design.wordBytes;
  variables[Variable.HitCycles] = design.config.hitCycles;
  variables[Variable.CountsWrites] = Number(countsWrites);
  variables[Variable.RowMask] = rowsOf(design) - 1;
  const cursor = new Cursor(design.lineBytes, memory, prepare);
  return { prepare, repeat, play, forget, memory, variables, cursor };
}

/** The entries that a cache has in the kernel. */
export function rowsOf({ rows }: Design): number {
  return Math.min(rows, mostRows);
}
