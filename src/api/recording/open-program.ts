import { isDeepStrictEqual } from "node:util";
import { InputError, ToolError } from "../../common/errors.js";
import { listOf, quoteValue } from "../../common/wording.js";
import type { Design } from "../../config/design.js";
import { resolveConfig } from "../../config/resolve.js";
import { noteProgram } from "../../files/program.js";
import type { Batch } from "../../trace/batch.js";
import { NotStarted, programSource, type Recorder } from "../../trace/input/valgrind.js";
import { type OpenOptions, readTrace, type Savings, type Trace } from "../../trace/open.js";
import { packedIfAsked } from "../../trace/pack-pages.js";
import { checkCount } from "../../trace/trace.js";
import { type Extra, extraNames, type Program } from "../options.js";
import { firstLevels, sift } from "../trace-sieve.js";
import { buildRecorder, CannotBuild } from "./build-recorder.js";

export interface ProgramOptions extends OpenOptions, Savings {
  /** Recorded if that can be done, where those of `Program.with` have to be. */
  wanted?: readonly Extra[];
  /** Overrides for the first-level caches. */
  firstLevelSet?: readonly string[];
  /** No more records than this will be read. */
  records?: number;
  onWarning?: (message: string) => void;
}

const SLOW = "is recorded with lackey, which is far slower and has no values.";

/** Whether recorder/filter.c sends on just what this cache does. It knows only sets, ways and lines. */
function isPlain({ config }: Design): boolean {
  const { name, size, ways, lineBytes, wordBytes, addressBits, banks, hitCycles, system } = config;
  // A write of a whole line needs no refill, and a narrow cache has to refuse wide addresses.
  if (wordBytes === lineBytes || addressBits < 48) return false;
  const plain = resolveConfig({ name, size, ways, lineBytes, wordBytes, addressBits, hitCycles });
  return isDeepStrictEqual({ ...config, banks }, { ...plain, banks, system });
}

function checkProgram({ command, skip, with: extras = [] }: Program, { format }: OpenOptions): void {
  if (command.length === 0)
    throw new InputError("Name the program after --, as in: trace record ls.trace -- ls -l");
  if (format !== undefined) throw new InputError("--format is for a trace's file, and a program has none.");
  if (skip !== undefined) checkCount("skip", skip, 0, "instructions");
  const unknown = extras.find((name) => !extraNames.includes(name));
  if (unknown !== undefined)
    throw new InputError(`--with takes ${listOf(extraNames, "and")}, not ${quoteValue(unknown)}.`);
}

/** The tool's flags for these extras. With any of them, threads become cores. */
function extraFlags(extras: readonly Extra[], isFiltered: boolean, { onWarning }: ProgramOptions): string[] {
  const lost = extras.filter((name) => isFiltered && (name === "branches" || name === "displacements"));
  if (lost.length > 0) onWarning?.(`A cache does not send on ${listOf(lost, "or")}, so the trace has none.`);
  if (extras.length === 0) return [];
  return [...extras.filter((name) => !lost.includes(name)), "cores"].map((name) => `--${name}=yes`);
}

function siftFlags(designs: readonly Design[], { records }: ProgramOptions): string[] {
  const caches = designs.map(({ sets, ways, lineBytes }) => `--cache=${sets},${ways},${lineBytes}`);
  return records === undefined ? caches : [...caches, `--limit=${records}`];
}

/** The trace of a program, which starts when the first batch is asked for. */
export async function openProgram(program: Program, options: ProgramOptions = {}): Promise<Trace> {
  checkProgram(program, options);
  const { command, skip = 0, with: needed = [] } = program;
  const { wanted = [], onWarning } = options;
  noteProgram(command);
  const designs = await firstLevels({ ...program, set: options.firstLevelSet });
  const flags = extraFlags([...needed, ...wanted], designs.length > 0, options);
  // --only comes before the caches, and changes what counts as an instruction.
  const siftsInTool = options.only === undefined && designs.every(isPlain);

  async function record(path: string | undefined): Promise<Trace> {
    const inTool = path !== undefined && siftsInTool;
    const recorder: Recorder | undefined = path
      ? { path, flags: inTool ? [...flags, ...siftFlags(designs, options)] : flags, skip: inTool ? skip : 0 }
      : undefined;
    const source = programSource(command, recorder, onWarning);
    const { ignoresPcs, keepsBlocks } = options;
    const savings = inTool ? { ignoresPcs: ignoresPcs || keepsBlocks, keepsBlocks } : {};
    const trace = await readTrace(source, { ...options, format: path ? "binary" : "lackey" }, savings);
    const fitted = designs.length > 0 ? packedIfAsked(trace) : trace;
    const batches = inTool ? trace.batches : sift(fitted, { designs, skip, limit: options.records });
    // Inheriting keeps whatever the trace learns of itself while it is read.
    return Object.create(trace, {
      batches: { value: batches },
      format: { value: path ? "valgrind" : "lackey" },
    });
  }

  function fallBack(
    error: unknown,
    kind: typeof CannotBuild | typeof NotStarted,
    why?: string,
  ): Promise<Trace> {
    if (!(error instanceof kind)) throw error;
    const reason = why ?? error.message;
    if (needed.length > 0) throw new ToolError(`${reason} Without it, leave out --with, and lackey records.`);
    onWarning?.(`${reason} ${command[0]} ${SLOW}`);
    return record(undefined);
  }

  let trace = await buildRecorder().then(record, (error) => fallBack(error, CannotBuild));
  async function* batches(): AsyncIterable<Batch> {
    try {
      yield* trace.batches;
    } catch (error) {
      if (trace.format === "lackey") throw error;
      trace = await fallBack(
        error,
        NotStarted,
        "cachesmith's valgrind tool did not start, as for a 32-bit program.",
      );
      yield* trace.batches;
    }
  }
  return Object.create(trace, { batches: { value: batches() }, format: { get: () => trace.format } });
}
