import { openTrace, type Savings, type Trace } from "../trace/open.js";
import { isRecords } from "../trace/records.js";
import type { Extra, RunOptions, TraceSource } from "./options.js";

/** Opens a trace, or a program to record, with the `wanted` extras if they can be had. */
export async function openSource(
  source: TraceSource,
  options: RunOptions,
  { wanted, ...savings }: Savings & { wanted?: readonly Extra[] } = {},
): Promise<Trace> {
  if (typeof source === "string" || isRecords(source)) return openTrace(source, options, savings);
  const { openProgram } = await import("./recording/open-program.js");
  return openProgram(source, { ...options, ...savings, wanted });
}
