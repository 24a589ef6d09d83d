import { type WorkloadProgram, workloadPrograms } from "../../src/trace/workloads.js";

export type Level = 1 | 2;

/** The first accesses of a stream: those that warm the cache, and then those that count. */
export interface Window {
  warmup?: number;
  limit?: number;
}

/** `first` and `second` are for the many runs of a level, and `resizing` gives a first level time to find its size. */
export type WindowName = "whole" | "first" | "second" | "resizing";

/** What the page is measured on. */
export interface Suite {
  traceOf(program: WorkloadProgram, level: Level): string;
  windows: Record<WindowName, Window>;
}

export const programs = Object.keys(workloadPrograms) as WorkloadProgram[];
export const isHeldOut = (program: WorkloadProgram): boolean => workloadPrograms[program].heldOut;

export const workloadSuite: Suite = {
  traceOf: (program, level) => (level === 1 ? `${program}-warm-l1` : `${program}-warm`),
  windows: {
    whole: {},
    first: { warmup: 20_000, limit: 100_000 },
    second: { warmup: 50_000, limit: 150_000 },
    resizing: { warmup: 600_000, limit: 600_000 },
  },
};
