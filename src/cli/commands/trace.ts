import type { WriteTraceOptions, WrittenTrace } from "../../api/trace.js";
import { InputError } from "../../common/errors.js";
import { defineCommand } from "../command.js";
import {
  forceFlag,
  formatFlags,
  jsonFlag,
  numberFlag,
  setFlag,
  textFlag,
  toFlag,
  traceOperand,
  treatmentFlags,
} from "../flags.js";
import { print, showStatus, warn } from "../output.js";
import { extrasOf, withFlag } from "../program.js";
import { progressBar } from "../progress.js";

const outOperand = "the file to write, or - for standard output; a name ending in .gz is compressed";

const windowFlags = {
  ...treatmentFlags,
  skip: numberFlag("skip", "Leave out this many instructions at the start"),
  limit: numberFlag("limit", "Stop after this many records"),
  ...jsonFlag,
} as const;
const readFlags = {
  ...formatFlags,
  "clock-mhz": numberFlag("clock-mhz", "The clock that turns gem5's ticks into gaps"),
  ...windowFlags,
} as const;
const cacheFlags = {
  through: textFlag("The first-level cache: a preset or a file"),
  "fetch-through": textFlag("A separate first-level cache for fetches"),
  ...setFlag,
} as const;

type Parsed = WriteTraceOptions & {
  json?: boolean;
  "clock-mhz"?: number;
  "pack-pages"?: boolean;
  "fetch-through"?: string;
};

function optionsOf(flags: Parsed): WriteTraceOptions {
  const isSifted = flags.through !== undefined || flags.skip !== undefined;
  return {
    ...flags,
    clockMHz: flags["clock-mhz"],
    fetchThrough: flags["fetch-through"],
    packPages: flags["pack-pages"],
    onWarning: warn,
    onTraceProgress: progressBar(isSifted ? undefined : flags.limit),
  };
}

async function write(
  out: string,
  flags: Parsed,
  job: (api: typeof import("../../api/trace.js")) => Promise<WrittenTrace>,
): Promise<void> {
  if (out === "-" && flags.json)
    throw new InputError("--json and the trace cannot share standard output. Name a file.");
  const { reportWrittenTrace } = await import("../text/trace.js");
  const written = await job(await import("../../api/trace.js"));
  if (out === "-") showStatus("");
  else print(flags, written, () => reportWrittenTrace(written));
}

function convert([trace, out]: string[], flags: Parsed): Promise<void> {
  return write(out, flags, (api) => api.convertTrace(trace, out, optionsOf(flags)));
}

export const traceCommands = [
  defineCommand({
    name: "trace info",
    operands: "<trace>",
    summary: "Say what a trace holds: format, counts, footprint, widest address",
    explains: { trace: traceOperand },
    flags: readFlags,
    examples: [["gcc", "A bundled trace"]],
    async run([trace], flags): Promise<void> {
      const { traceInfo } = await import("../../api/trace.js");
      const { reportTraceInfo } = await import("../text/trace.js");
      const info = await traceInfo(trace, optionsOf(flags));
      print(flags, info, () => reportTraceInfo(info));
    },
  }),
  defineCommand({
    name: "trace convert",
    operands: "<trace> <out>",
    summary: "Write a trace in the native text format or the binary format",
    explains: { trace: traceOperand, out: outOperand },
    flags: { ...toFlag, ...forceFlag, ...readFlags },
    examples: [["app.din.xz app.cst", "To the binary format, which runs fastest"]],
    run: convert,
  }),
  defineCommand({
    name: "trace filter",
    operands: "<trace> <out>",
    summary: "Write what first-level caches send to the next level",
    explains: { trace: traceOperand, out: outOperand },
    flags: {
      ...cacheFlags,
      through: { ...cacheFlags.through, demandOption: true },
      ...toFlag,
      ...forceFlag,
      ...readFlags,
    },
    examples: [["gcc-l1 l2.trace --through l1-plain --fetch-through l1-plain", "Behind a split pair"]],
    run: convert,
  }),
  defineCommand({
    name: "trace record",
    operands: "<out> [program..]",
    summary: "Record a program's references with valgrind",
    explains: { out: outOperand, program: "after --, the program and its arguments" },
    takesProgram: true,
    flags: { ...withFlag, ...cacheFlags, ...toFlag, ...forceFlag, ...windowFlags },
    examples: [
      ["ls.trace.gz --limit 100000 -- ls -l", "The first references of ls"],
      ["app.cst --with values,branches -- ./app", "With its data and its branches"],
    ],
    run: ([out, ...words], flags, program = []) =>
      write(out, flags, (api) =>
        api.recordTrace([...words, ...program], out, { ...optionsOf(flags), with: extrasOf(flags) }),
      ),
  }),
];
