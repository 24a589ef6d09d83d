import {
  entriesStart,
  entryBits,
  kernelBytes,
  mostRows,
  Variable,
  variableCount,
} from "../../kernels/hits/layout.js";
import type { Design } from "../../src/config/design.js";
import { startKernel } from "../../src/kernel.js";
import { Cursor } from "../core/cursor.js";
import type { Parts } from "../core/parts.js";

interface Functions {
  prepare(first: number, last: number): void;
  repeat(last: number, most: number): number;
  play(last: number, most: number): number;
  forget(row: number): void;
  forgetAll(): void;
}

/** A running copy of kernels/hits.ts, told what every finder tells it. */
export interface HitKernel extends Functions {
  readonly memory: ArrayBuffer;
  readonly variables: Int32Array;
  readonly entries: Int32Array;
  readonly cursor: Cursor;
  /** Whether a write to a dirty line changes nothing but counts. */
  readonly countsWrites: boolean;
}

export function canCountWrites({ design, buffer }: Parts): boolean {
  return design.config.writePolicy === "write-back" && !buffer?.keepsBytes;
}

export function startHitKernel(parts: Parts, bytes = kernelBytes): HitKernel {
  const { design } = parts;
  const countsWrites = canCountWrites(parts);
  const { functions, memory } = startKernel<Functions>("hits", bytes);
  const variables = new Int32Array(memory, 0, variableCount);
  variables[Variable.OffsetBits] = design.offsetBits;
  variables[Variable.OffsetMask] = design.lineBytes - 1;
  variables[Variable.WordMask] = design.wordBytes - 1;
  variables[Variable.HitCycles] = design.config.hitCycles;
  variables[Variable.CountsWrites] = countsWrites ? -1 : 0;
  const entries = new Int32Array(memory, entriesStart, rowsOf(design) << entryBits);
  const cursor = new Cursor(design.lineBytes, memory, functions.prepare);
  return { ...functions, memory, variables, entries, cursor, countsWrites };
}

/** The entries that a cache has in the kernel. */
export function rowsOf({ rows }: Design): number {
  return Math.min(rows, mostRows);
}
