import { InputError } from "../common/errors.js";
import type { Design } from "../config/design.js";
import type { ConfigSource } from "../config/load.js";
import { guardFiles } from "../files/ledger.js";
import type { Batch } from "../trace/batch.js";
import { checkValues } from "../trace/memory-image.js";
import { type OpenOptions, openTrace, type Trace } from "../trace/open.js";
import { claimTrace, type OutputFormat, outputFormat } from "../trace/output/write.js";
import { packedIfAsked } from "../trace/pack-pages.js";
import type { TraceRecords } from "../trace/records.js";
import { Census, FieldCensus, type FieldCounts, Footprint, type RecordCounts } from "../trace/summary.js";
import { checkCount, type Treatment } from "../trace/trace.js";
import type { ConfigOptions, Program, WriteOptions } from "./options.js";
import { firstLevels, type SieveOptions, sift } from "./trace-sieve.js";

export interface ReadTraceOptions extends OpenOptions, Omit<SieveOptions, "designs"> {
  /** The clock that turns a trace's times into gaps. By default that of `through`, or 1000. */
  clockMHz?: number;
}

export interface WriteTraceOptions extends ReadTraceOptions, ConfigOptions, WriteOptions {
  /** The format to write. By default it follows from the name. */
  to?: OutputFormat;
  /** A first-level cache. Only what it sends on is written. */
  through?: ConfigSource;
  /** A separate first-level cache for fetches. */
  fetchThrough?: ConfigSource;
}

export interface RecordTraceOptions extends WriteTraceOptions, Pick<Program, "with"> {}

export interface TraceInfo {
  format: "cachesmith-trace-info/1";
  trace: { name: string; format: string } & Treatment;
  counts: RecordCounts;
  fields: FieldCounts;
  /** In 64-byte lines. A vast and scattered one is counted only in part. */
  footprint: { bytes: number; exact: boolean };
  highestAddress: string;
  addressBits: number;
}

export interface WrittenTrace {
  format: "cachesmith-trace-written/1";
  trace: { name: string; format: string } & Treatment;
  output: { name: string; format: OutputFormat };
  counts: RecordCounts;
}

function select(trace: Trace, options: ReadTraceOptions, designs: Design[] = []): AsyncIterable<Batch> {
  const { skip, limit, clockMHz = designs[0]?.config.system.clockMHz } = options;
  if (skip !== undefined) checkCount("skip", skip, 0, "instructions");
  if (limit !== undefined) checkCount("limit", limit, 1, "records");
  if (clockMHz !== undefined) {
    if (!(clockMHz >= 0.001 && clockMHz <= 100_000)) {
      throw new InputError(`The clock is ${clockMHz} MHz, but should be from 0.001 to 100000.`);
    }
    trace.useClock?.(clockMHz);
  }
  return sift(packedIfAsked(trace), { ...options, designs });
}

/** Reads a trace to its end, and says what it holds. */
export async function traceInfo(
  source: string | TraceRecords,
  options: ReadTraceOptions = {},
): Promise<TraceInfo> {
  const trace = await openTrace(source, options);
  const census = new Census();
  const fields = new FieldCensus();
  const footprint = new Footprint();
  for await (const batch of checkValues(select(trace, options), trace, options.onWarning ?? (() => {}))) {
    census.add(batch);
    fields.add(batch);
    footprint.add(batch);
  }
  return {
    format: "cachesmith-trace-info/1",
    trace: { name: trace.name, format: trace.format, ...trace.treatment },
    counts: census.counts,
    fields: fields.counts,
    footprint: { bytes: footprint.bytes, exact: footprint.isExact },
    highestAddress: `0x${footprint.highestAddress.toString(16)}`,
    addressBits: footprint.highestAddress.toString(2).length,
  };
}

/** Writes a trace in one of our formats: as it is, or with `through`, what first-level caches send on. */
export async function convertTrace(
  source: string | TraceRecords,
  out: string,
  options: WriteTraceOptions = {},
): Promise<WrittenTrace> {
  return guardFiles(options, async () => {
    const trace = await openTrace(source, options);
    return save(trace, select(trace, options, await firstLevels(options)), out, options);
  });
}

/** Runs a program under valgrind, and writes its references as `convertTrace` does. */
export async function recordTrace(
  command: readonly string[],
  out: string,
  options: RecordTraceOptions = {},
): Promise<WrittenTrace> {
  const { skip, through, fetchThrough, set, format, ...rest } = options;
  const { openProgram } = await import("./recording/open-program.js");
  return guardFiles(options, async () => {
    const program = { command, with: options.with, skip, through, fetchThrough };
    const keepsBlocks = outputFormat(out, options.to) === "binary" && !options.packPages;
    const trace = await openProgram(program, {
      ...rest,
      firstLevelSet: set,
      records: options.limit,
      keepsBlocks,
    });
    return save(trace, select(trace, rest), out, options);
  });
}

async function save(
  trace: Trace,
  records: AsyncIterable<Batch>,
  out: string,
  options: WriteTraceOptions,
): Promise<WrittenTrace> {
  const format = outputFormat(out, options.to);
  const write = claimTrace("<out>", out, format);
  const census = new Census();
  async function* counted(batches: AsyncIterable<Batch>): AsyncIterable<Batch> {
    for await (const batch of batches) {
      census.add(batch);
      yield batch;
    }
  }
  await write(counted(records));
  return {
    format: "cachesmith-trace-written/1",
    trace: { name: trace.name, format: trace.format, ...trace.treatment },
    output: { name: out, format },
    counts: census.counts,
  };
}
