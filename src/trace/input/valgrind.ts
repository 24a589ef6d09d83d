import {
  closeSync,
  constants,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { execa } from "execa";
import { onExit } from "signal-exit";
import { InputError, ToolError } from "../../common/errors.js";
import { skippedAll } from "../trace.js";
import type { Source, Stream } from "./source.js";

/** The second flag keeps out the user's settings, which are for other tools. */
const COMMON = [
  "-q",
  "--command-line-only=yes",
  "--vgdb=no",
  "--child-silent-after-fork=yes",
  "--sigill-diagnostics=yes",
];
const PIPE_BYTES = 1 << 20;
/** After a read of less, the reader rests. Valgrind is much faster if no one has to be woken for each write. */
const BUSY_BYTES = 1 << 16;
const UNKNOWN_INSTRUCTION = /unhandled instruction(?: bytes)?:? *(.*)/;

export const NO_VALGRIND =
  "valgrind is needed to record a program, but it is not on the PATH. Install it with: sudo apt-get install valgrind";

/** Our own tool, in recorder/. */
export interface Recorder {
  /** Without the platform, which valgrind adds. */
  path: string;
  flags: readonly string[];
  skip: number;
}

/** Valgrind ran, but could not start the tool. It was not built for a 32-bit program, for example. */
export class NotStarted extends ToolError {}

interface Ending {
  failed: boolean;
  exitCode?: number;
  signal?: string;
}

/** What one run of valgrind has around it. */
interface Run {
  command: readonly string[];
  /** For its pipe and its log. */
  folder: string;
  unwanted: AbortSignal;
  start(flags: readonly string[], log: string): Promise<Ending>;
  warn?: (message: string) => void;
}

/**
 * A program's references, from our tool in the binary format or else as lackey's log. It runs for as long as it is
 * read, and what it prints goes to standard error.
 */
export function programSource(
  command: readonly string[],
  recorder: Recorder | undefined,
  warn?: (message: string) => void,
): Source {
  function open(): Stream {
    const unwanted = new AbortController();
    const chunks = supervise(command, unwanted.signal, (run) =>
      recorder ? recorderOutput({ ...run, warn }, recorder) : lackeyLog({ ...run, warn }),
    );
    // Returning waits for the next chunk, which a program that sleeps would never send.
    const destroy = (): void => {
      unwanted.abort();
      chunks.return(undefined).catch(() => {});
    };
    return { [Symbol.asyncIterator]: () => chunks, destroy };
  }
  return { name: command[0], open };
}

/** However the reading ends, this ends valgrind and whatever the program started. */
async function* supervise(
  command: readonly string[],
  unwanted: AbortSignal,
  read: (run: Run) => AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  const folder = mkdtempSync(join(tmpdir(), "cachesmith-"));
  let group: number | undefined;
  const stop = (): void => {
    killGroup(group);
    group = undefined;
    rmSync(folder, { recursive: true, force: true });
  };
  const start: Run["start"] = (flags, log) => {
    const words = [...COMMON, ...flags, `--log-file=${log.replaceAll("%", "%%")}`, "--", ...command];
    const valgrind = execa("valgrind", words, {
      stdio: ["inherit", 2, "inherit"],
      detached: true,
      reject: false,
    });
    group = valgrind.pid;
    if (group === undefined) throw new ToolError(NO_VALGRIND);
    return valgrind;
  };
  const forget = onExit(stop);
  unwanted.addEventListener("abort", stop);
  try {
    yield* read({ command, folder, unwanted, start });
  } finally {
    forget();
    stop();
  }
}

/** Makes a named pipe, starts its writer, and hands what that writes to `see` and on. Gives how the writer ended. */
async function* readPipe(
  path: string,
  unwanted: AbortSignal,
  start: () => Promise<Ending>,
  see?: (chunk: Buffer) => void,
): AsyncGenerator<Buffer, (Ending & { hasWritten: boolean }) | undefined> {
  await execa("mkfifo", [path]).catch((error) => Promise.reject(new ToolError(error.shortMessage)));
  if (unwanted.aborted) return undefined;
  const pipe = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const buffer = Buffer.allocUnsafe(PIPE_BYTES);
  try {
    let [running, hasWritten] = [true, false];
    const ended = start().finally(() => {
      running = false;
    });
    for (let chunk = drain(pipe, buffer); running || chunk.length > 0; chunk = drain(pipe, buffer)) {
      hasWritten ||= chunk.length > 0;
      see?.(chunk);
      if (chunk.length > 0) yield chunk;
      await (chunk.length < BUSY_BYTES ? sleep(1) : nextTurn());
      if (unwanted.aborted) return undefined;
    }
    return { ...(await ended), hasWritten };
  } finally {
    closeSync(pipe);
  }
}

async function* recorderOutput(run: Run, { path, flags, skip }: Recorder): AsyncIterable<Buffer> {
  const [pipe, logPath] = [join(run.folder, "trace"), join(run.folder, "log")];
  // Valgrind looks for a tool in its own folder. VALGRIND_LIB would move that, but also the program's stack.
  const tool = `--tool=${"../".repeat(16)}${path.slice(1)}`;
  // Between a load-linked and its store, a call would make the store fail for ever.
  const own = [tool, "--sim-hints=fallback-llsc", `--out=${pipe}`, `--skip=${skip}`, ...flags];
  const ending = yield* readPipe(pipe, run.unwanted, () => run.start(own, logPath));
  if (!ending) return;
  const log = existsSync(logPath) ? readFileSync(logPath, "latin1") : "";
  const count = [...log.matchAll(/instructions run: (\d+)/g)].at(-1);
  judge(run, ending, log, count !== undefined);
  if (ending.hasWritten) return;
  const [name, instructions] = [run.command[0], Number(count?.[1])];
  // A program that is killed logs no count.
  if (instructions > 0 && instructions <= skip) throw skippedAll(name, instructions, skip);
  throw new InputError(`${name} ends with nothing to record after the skipped instructions. Skip fewer.`);
}

async function* lackeyLog(run: Run): AsyncIterable<Buffer> {
  const pipe = join(run.folder, "log");
  const start = (): Promise<Ending> => run.start(["--tool=lackey", "--trace-mem=yes"], pipe);
  const ending = yield* readPipe(pipe, run.unwanted, start, (chunk) => {
    // Lackey itself fails on such an instruction.
    if (chunk.includes("unhandled instruction")) throw cannotRun(run, chunk.toString("latin1"));
  });
  if (ending) judge(run, ending, "", ending.hasWritten);
}

/** Throws unless the trace is that of the program, as far as it ran. */
function judge(run: Run, { failed, exitCode, signal }: Ending, log: string, hasRun: boolean): void {
  const [name] = run.command;
  const how = signal ? `was ended by ${signal}` : `ended with status ${exitCode}`;
  if (!hasRun && (exitCode === 126 || exitCode === 127))
    throw new InputError(`${name} cannot be run. Give a program on the PATH, or its path, as in ./app.`);
  if (!hasRun) throw new NotStarted(`valgrind ${how} before it recorded anything.`);
  if (!failed) return;
  // A program that ends well has only tried whether the processor has an instruction.
  if (UNKNOWN_INSTRUCTION.test(log)) throw cannotRun(run, log);
  const failure = /cachesmith: .*|valgrind: .*(Assertion|impossible).*|Valgrind's memory management: .*/.exec(
    log,
  );
  if (failure) throw new ToolError(`valgrind failed while it ran ${name}: ${failure[0]}`);
  run.warn?.(`${name} ${how}. The trace goes as far as it ran.`);
}

function cannotRun({ command }: Run, log: string): ToolError {
  const bytes = UNKNOWN_INSTRUCTION.exec(log)?.[1].split(" ").slice(0, 6).join(" ");
  return new ToolError(
    `valgrind cannot run this program: ${command[0]} has an instruction that it does not know (${bytes}), as with AVX-512 or SVE. ` +
      "Compile the program without -march=native, or with -mno-avx512f. If the instruction is another, try a newer valgrind.",
  );
}

function killGroup(leader: number | undefined): void {
  try {
    if (leader !== undefined) process.kill(-leader, "SIGKILL");
  } catch {
    // All of it has ended already.
  }
}

/** What the pipe holds now. */
function drain(pipe: number, buffer: Buffer): Buffer {
  try {
    return buffer.subarray(0, readSync(pipe, buffer));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EAGAIN") return buffer.subarray(0, 0);
    throw error;
  }
}
