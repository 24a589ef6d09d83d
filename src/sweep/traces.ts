import { join } from "node:path";
import { InputError } from "../common/errors.js";
import { bundledPath } from "../trace/bundled.js";
import { findSource } from "../trace/input/source.js";
import { openTrace } from "../trace/open.js";
import { located, type SweepFile } from "./file.js";
import { type Spool, writeSpool } from "./spool.js";

function sourceOf(file: SweepFile, name: string): string {
  if (name === "-" || bundledPath(name)) return name;
  const path = file.beside(name);
  // Joining drops the ./ that tells a file from a bundled trace.
  return path === "-" || bundledPath(path) ? `./${path}` : path;
}

function placeOf(file: SweepFile, index: number): string {
  return `${file.where(["traces", index])}: traces`;
}

/** A mistyped last trace should not wait for all the others. */
export async function checkTraces(file: SweepFile): Promise<void> {
  for (const [index, name] of file.traces.entries()) {
    await located(placeOf(file, index), () => {
      if (file.traces.indexOf(name) < index) throw new InputError(`${name} is listed twice. Keep one.`);
      findSource(sourceOf(file, name));
    });
  }
}

/** Parses each trace once. Where a format has times, `clockMHz` turns them into cycles for every cache. */
export async function spoolTraces(
  file: SweepFile,
  folder: string,
  clockMHz: number,
  { signal, onWarning }: { signal?: AbortSignal; onWarning(message: string): void },
): Promise<Spool[]> {
  const { traceFormat: format, only, decimal, packPages, warmup, limit = Number.POSITIVE_INFINITY } = file;
  const spools: Spool[] = [];
  for (const [index, name] of file.traces.entries()) {
    await located(placeOf(file, index), async () => {
      const trace = await openTrace(sourceOf(file, name), { format, only, decimal, packPages });
      trace.useClock?.(clockMHz);
      const spool = await writeSpool(trace, join(folder, `${index}.spool`), warmup + limit, signal);
      spools.push({ ...spool, name });
      trace.notes?.forEach(onWarning);
    });
  }
  return spools;
}
