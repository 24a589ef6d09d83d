import type { TraceInfo, WrittenTrace } from "../../api/trace.js";
import { nameTrace } from "../../report/describe.js";
import { formatCount, paragraphs, plural, table } from "../../report/format.js";

export function reportTraceInfo({
  trace,
  counts,
  fields,
  footprint,
  highestAddress,
  addressBits,
}: TraceInfo): string {
  const rare = {
    "Copy-backs": counts.copyBacks,
    Invalidates: counts.invalidates,
    Flushes: counts.flushes,
    Modes: counts.modes,
    Pushes: counts.pushes,
    Pops: counts.pops,
    Branches: counts.branches,
    "Memory records": counts.memoryRecords,
    "With a PC": fields.pc,
    "With a way": fields.way,
    "With data": fields.data,
    "With a displacement": fields.disp,
    ...Object.fromEntries(Object.entries(fields.hints).map(([name, count]) => [`With hint=${name}`, count])),
    Cores: fields.cores > 1 ? fields.cores : 0,
  };
  const rows = Object.entries({
    Records: counts.records,
    Reads: counts.reads,
    Writes: counts.writes,
    Fetches: counts.fetches,
  })
    .concat(Object.entries({ ...rare, "Gap cycles": counts.gapCycles }).filter(([, count]) => count > 0))
    .map(([label, count]) => [label, formatCount(count)]);
  const size =
    footprint.bytes < 10_240
      ? plural(footprint.bytes, "byte")
      : `${formatCount(Math.round(footprint.bytes / 1024))} KiB`;
  const heading = [
    ["Trace", nameTrace(trace)],
    ["Footprint", `${footprint.exact ? "" : "more than "}${size}, in 64-byte lines`],
    ["Widest address", `${highestAddress}, ${plural(addressBits, "bit")}`],
  ];
  return paragraphs(table(heading, "ll"), table(rows));
}

export function reportWrittenTrace({ trace, output, counts }: WrittenTrace): string {
  const kinds = [
    plural(counts.reads, "read"),
    plural(counts.writes, "write"),
    plural(counts.fetches, "fetch", "fetches"),
  ];
  return `Wrote ${plural(counts.records, "record")} (${kinds.join(", ")}) from ${nameTrace(trace)} to ${output.name} (${output.format} format).`;
}
