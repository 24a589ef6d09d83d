import { formatBytes } from "../config/bytes.js";
import type { ResolvedConfig } from "../config/schema.js";
import { listOf } from "../config/wording.js";
import type { Result } from "../result/result.js";
import { plural } from "./format.js";

function describeLookup({ lookup }: ResolvedConfig): string | false {
  switch (lookup.kind) {
    case "parallel":
      return false;
    case "sequential":
      return `sequential lookup${lookup.placement === "none" ? "" : ` (${lookup.placement})`}`;
    case "predicted":
      return `predicted lookup (${lookup.source}${lookup.probe === "way" ? "" : `, ${lookup.probe}`})`;
    default:
      return `${lookup.kind} lookup`;
  }
}

function describeRetention({ retention }: ResolvedConfig): string | undefined {
  switch (retention?.kind) {
    case "drowsy": {
      const details = [
        retention.policy,
        retention.tags === "drowsy" && "tags too",
        retention.wakeAhead !== "none" && retention.wakeAhead,
      ];
      return `drowsy lines (${details.filter(Boolean).join(", ")})`;
    }
    case "banks":
      return `${retention.successors + 1} of ${retention.banks} banks awake`;
    default:
      return retention?.kind;
  }
}

/** A cache in one line: its shape, and what sets it apart from an ordinary one. */
export function describeCache(config: ResolvedConfig): string {
  const { levels, setBuffer, resize, busBytes } = config;
  return [
    formatBytes(config.size).replace(/^\d+/, "$& "),
    plural(config.ways, "way"),
    `${config.lineBytes}-byte lines`,
    !["lru", "flag"].includes(config.replacement) && config.replacement,
    config.writePolicy !== "write-back" && config.writePolicy,
    !config.writeAllocate && "no write-allocate",
    levels && `${levels.count} levels`,
    levels && (levels.directory === "none" ? "no directory" : levels.directory),
    levels?.steer && "steered",
    levels?.wake === "bank" && "banks wake whole",
    setBuffer !== "none" && `${setBuffer} set buffer`,
    describeLookup(config),
    config.lineBuffer && "line buffer",
    describeRetention(config),
    resize && `resized by ${resize.kind === "sets" ? "sets" : "miss tags"}`,
    config.cpuPort === "axi4-lite" && "AXI4-Lite requests",
    config.memoryPort === "axi4" && `${busBytes ? `${8 * busBytes}-bit ` : ""}AXI4 to memory`,
    config.controlPort && "control port",
  ]
    .filter(Boolean)
    .join(", ");
}

export function describeTrace({ trace, counts }: Result): string {
  const warmup = trace.warmup > 0 ? ` after a warm-up of ${plural(trace.warmup, "access", "accesses")}` : "";
  const flush = trace.flushAtEnd ? ", then a flush" : "";
  return `${trace.name} (${trace.format} format), ${plural(counts.accesses, "access", "accesses")}${warmup}${flush}`;
}

/** What stands behind the energy figures of these results. */
export function pricingNotes(results: readonly Result[]): string[] {
  const distinct = (of: (result: Result) => string | string[]): string[] => [...new Set(results.flatMap(of))];
  const systems = distinct(({ config: { system } }) => `${system.technology} at ${system.clockMHz} MHz`);
  const shapes = distinct(({ pricing }) => pricing.outsideTable.map(({ rows, bits }) => `${rows} × ${bits}`));
  return [
    `Priced in ${listOf(systems, "and")}. Flip-flops pay for every bit written.`,
    ...(shapes.length > 0
      ? [`Outside the table, and scaled from its nearest shape: SRAMs of ${listOf(shapes, "and")} bits.`]
      : []),
    `Left out: ${listOf(
      distinct(({ pricing }) => pricing.leftOut),
      "and",
    )}.`,
  ];
}
