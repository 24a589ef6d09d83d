import { InputError } from "../common/errors.js";
import { quoteValue } from "../common/wording.js";
import { Batch, Op } from "./batch.js";
import { formatNamed } from "./formats/index.js";
import { findSource, type Source } from "./input/source.js";
import { readRecords } from "./read.js";
import { notesOf, type Reading, startReading } from "./reading.js";
import { batchRecords, isRecords, RECORDS_NAME, type TraceRecords } from "./records.js";
import { BATCH_RECORDS, checkedGap, type Trace, type Treatment } from "./trace.js";

export type { Trace };

export interface TraceProgress {
  name: string;
  records: number;
  /** Of the file as it is stored. A pipe has no total. */
  bytes: number;
  totalBytes?: number;
}

export interface OpenOptions {
  /** The trace's format, where it is not to be recognised from its content. */
  format?: string;
  /** Keep only the reads and writes, or only the fetches. */
  only?: "data" | "fetch";
  /** Take addresses, sizes and PCs without 0x for decimal. */
  decimal?: boolean;
  /** Pack the pages in use into fewer address bits. Each line stays in its set. */
  packPages?: boolean;
  /** Is called every few thousand records. */
  onTraceProgress?: (progress: TraceProgress) => void;
}

/** What the receiver of the records can do without, which makes some formats quicker to read. */
export interface Savings {
  ignoresPcs?: boolean;
  /** It writes every batch in the binary format just as it comes, so a block of that format can be copied. */
  keepsBlocks?: boolean;
}

/** Opens a file, `-` for standard input, a bundled trace by its name, or records in memory. */
export async function openTrace(
  source: string | TraceRecords,
  options: OpenOptions = {},
  savings?: Savings,
): Promise<Trace> {
  return readTrace(isRecords(source) ? source : findSource(source), options, savings);
}

/** Nothing is read, or held open, until the first batch is asked for. */
export async function readTrace(
  source: Source | TraceRecords,
  options: OpenOptions = {},
  savings: Savings = {},
): Promise<Trace> {
  const { format, only, decimal = false, packPages, onTraceProgress } = options;
  if (only !== undefined && only !== "data" && only !== "fetch") {
    throw new InputError(`--only must be data or fetch, not ${quoteValue(only)}.`);
  }
  const { name, totalBytes } = isRecords(source) ? { name: RECORDS_NAME, totalBytes: undefined } : source;
  const reading = {
    ...startReading(name),
    needsPcs: !savings.ignoresPcs,
    keepsBlocks: savings.keepsBlocks,
    isDecimal: decimal,
  };
  const treatment: Treatment = {
    ...(only && { only }),
    ...(decimal && { decimal }),
    ...(packPages && { packPages }),
  };
  let batches = batchesOf(source, format, reading);
  const trace = {
    name,
    treatment,
    get format() {
      return reading.format;
    },
    get unit() {
      return reading.unit;
    },
    get notes() {
      return notesOf(reading);
    },
    get batches() {
      return batches;
    },
    useClock(megahertz: number): void {
      reading.clockMHz ??= megahertz;
    },
  };
  if (only) batches = keepOnly(only, batches, trace);
  if (onTraceProgress) batches = reportProgress(batches, totalBytes, reading, onTraceProgress);
  return trace;
}

function batchesOf(
  source: Source | TraceRecords,
  format: string | undefined,
  reading: Reading,
): AsyncIterable<Batch> {
  if (!isRecords(source))
    return readRecords(source, format === undefined ? undefined : formatNamed(format), reading);
  if (format !== undefined || reading.isDecimal)
    throw new InputError("The options format and decimal are for a trace's file, and records have none.");
  reading.format = "memory";
  reading.unit = "record";
  return batchRecords(source);
}

/** The next record that is kept takes over the gaps of those left out. */
async function* keepOnly(
  only: "data" | "fetch",
  batches: AsyncIterable<Batch>,
  trace: Trace & { treatment: Treatment },
): AsyncIterable<Batch> {
  const kept = new Batch(BATCH_RECORDS);
  let gap = 0;
  let references = 0;
  let leftOut = 0;
  for await (const batch of batches) {
    kept.count = 0;
    for (let index = 0; index < batch.count; index++) {
      gap += batch.gap[index];
      if (batch.op[index] <= Op.Fetch) {
        references++;
        if ((batch.op[index] === Op.Fetch) !== (only === "fetch")) {
          leftOut++;
          continue;
        }
      }
      kept.gap[kept.addCopy(batch, index)] = checkedGap(gap, trace, batch, index);
      gap = 0;
    }
    if (leftOut > 0) trace.treatment.cyclesDropped = true;
    if (kept.count > 0) yield kept;
  }
  if (references > 0 && leftOut === references) {
    const kind = only === "fetch" ? "fetches" : "reads or writes";
    throw new InputError(`${trace.name} has no ${kind}, so --only ${only} leaves nothing.`);
  }
}

async function* reportProgress(
  batches: AsyncIterable<Batch>,
  totalBytes: number | undefined,
  reading: Reading,
  report: (progress: TraceProgress) => void,
): AsyncIterable<Batch> {
  let records = 0;
  for await (const batch of batches) {
    records += batch.count;
    report({ name: reading.name, records, bytes: reading.bytesRead, totalBytes });
    yield batch;
  }
}
