import { listOf, someOf } from "../common/wording.js";
import { type Labelled, labelsOf } from "../config/labels.js";
import type { Result, TraceUse } from "../result/result.js";
import { plural } from "./format.js";

/** A cache in one line: its shape, and what sets it apart from an ordinary one. */
export function describeCache(cache: Labelled): string {
  return labelsOf(cache).cache;
}

/** A trace, and how it was read. */
export function nameTrace(trace: Omit<TraceUse, "warmup" | "flushAtEnd">): string {
  const { name, format, decimal, only, packPages } = trace;
  const kept = only === "data" ? "reads and writes only" : "fetches only";
  const details = [`${format} format`, decimal && "decimal", only && kept, packPages && "pages packed"];
  return `${name} (${details.filter(Boolean).join(", ")})`;
}

export function describeTrace({ trace, counts }: Result): string {
  const warmup = trace.warmup > 0 ? ` after a warm-up of ${plural(trace.warmup, "access", "accesses")}` : "";
  const flush = trace.flushAtEnd ? ", then a flush" : "";
  return `${nameTrace(trace)}, ${plural(counts.accesses, "access", "accesses")}${warmup}${flush}`;
}

function droppedCycles({ only }: TraceUse): string {
  const dropped = only === "data" ? "fetches" : "reads and writes";
  return `--only ${only} dropped the ${dropped}, and their cycles with them, so time and leakage are less than the whole program's.`;
}

/** Nothing for a requester that waits for every response. */
function requesterNote({ config: { system } }: Result, whose: string): string[] {
  const { postedWrites, window, outstanding } = system.requester;
  if (!postedWrites && window === 0) return [];
  const habits = [
    postedWrites ? "posts its writes" : "waits for its writes",
    window > 0 ? `runs up to ${plural(window, "cycle")} past a read` : "waits for its reads",
    `leaves up to ${plural(outstanding, "request")} unanswered`,
  ];
  const bound = window > 0 ? " A trace has no dependences, so that overlap is an upper bound." : "";
  return [`The requester${whose} ${listOf(habits, "and")}.${bound}`];
}

/** What stands behind the time and energy figures of these results. */
export function pricingNotes(results: readonly Result[]): string[] {
  const distinct = (of: (result: Result) => string | string[]): string[] => [...new Set(results.flatMap(of))];
  const systems = distinct(({ config: { system } }) => `${system.technology} at ${system.clockMHz} MHz`);
  const requesters = distinct(({ config }) => JSON.stringify(config.system.requester));
  const shapes = distinct(({ pricing }) => pricing.outsideTable.map(({ rows, bits }) => `${rows} × ${bits}`));
  return [
    `Priced in ${someOf(systems)}. Flip-flops pay for every bit written.`,
    ...(shapes.length > 0
      ? [`Outside the table, and scaled from its nearest shape: SRAMs of ${someOf(shapes, 12)} bits.`]
      : []),
    ...distinct((result) =>
      requesterNote(result, requesters.length > 1 ? ` of ${describeCache(result)},` : ""),
    ),
    ...distinct(({ trace }) => (trace.cyclesDropped ? droppedCycles(trace) : [])),
    `Left out: ${listOf(
      distinct(({ pricing }) => pricing.leftOut),
      "and",
    )}.`,
  ];
}
