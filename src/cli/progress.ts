import { formatCount } from "../report/format.js";
import type { TraceProgress } from "../trace/open.js";
import { showStatus } from "./output.js";

const BAR_WIDTH = 20;
const REDRAW_MS = 200;

/** `wanted` is about how many records will be read, where a limit says so. */
export function progressLine(
  { records, bytes, totalBytes }: TraceProgress,
  seconds: number,
  wanted?: number,
): string {
  const pace = `${formatCount(records)} records, ${formatCount(Math.round(records / seconds))} a second`;
  const done = Math.min(1, Math.max(totalBytes ? bytes / totalBytes : 0, wanted ? records / wanted : 0));
  if (done === 0) return pace;
  const left = Math.ceil(seconds / done - seconds);
  const bar = "#".repeat(Math.floor(done * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
  return `[${bar}] ${Math.floor(done * 100)}% ${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")} left, ${pace}`;
}

/** Draws on standard error if that is a terminal, once reading has lasted long enough to notice. */
export function progressBar(wanted?: number): ((progress: TraceProgress) => void) | undefined {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return undefined;
  let records = Number.POSITIVE_INFINITY;
  let startedAt = 0;
  let drawnAt = 0;
  return (progress) => {
    const now = performance.now();
    const isNewTrace = progress.records <= records;
    if (isNewTrace) startedAt = drawnAt = now;
    records = progress.records;
    if (now - drawnAt < REDRAW_MS) return;
    drawnAt = now;
    showStatus(progressLine(progress, (now - startedAt) / 1000, wanted));
  };
}
