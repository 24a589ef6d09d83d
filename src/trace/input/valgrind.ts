import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { execa } from "execa";
import { onExit } from "signal-exit";
import { InputError, ToolError } from "../../errors.js";
import type { Source } from "./source.js";

const LACKEY = ["-q", "--vgdb=no", "--tool=lackey", "--trace-mem=yes", "--child-silent-after-fork=yes"];
const PIPE_BYTES = 1 << 16;

/** Lackey's log of a program, which runs for as long as it is read. What it prints goes to standard error. */
export function programSource(command: readonly string[], warn?: (message: string) => void): Source {
  function open(): Readable {
    const unwanted = new AbortController();
    const stream = Readable.from(lackeyLog(command, unwanted.signal, warn), { objectMode: false });
    // Destroying the stream waits for the next chunk, which a program that sleeps would never send.
    const destroy = stream._destroy.bind(stream);
    stream._destroy = (error, done) => {
      unwanted.abort();
      destroy(error, done);
    };
    return stream;
  }
  return { name: command[0], open };
}

async function* lackeyLog(
  command: readonly string[],
  unwanted: AbortSignal,
  warn?: (message: string) => void,
): AsyncIterable<Buffer> {
  const folder = mkdtempSync(join(tmpdir(), "cachesmith-"));
  const path = join(folder, "log");
  let group: number | undefined;
  let log: number | undefined;
  // Lackey runs on after its reader has gone, and so may whatever the program started.
  const stop = (): void => {
    killGroup(group);
    rmSync(folder, { recursive: true, force: true });
  };
  const forget = onExit(stop);
  try {
    await execa("mkfifo", [path]).catch((error) => Promise.reject(new ToolError(error.shortMessage)));
    log = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
    const valgrind = execa(
      "valgrind",
      [...LACKEY, `--log-file=${path.replaceAll("%", "%%")}`, "--", ...command],
      {
        stdio: ["inherit", 2, "inherit"],
        detached: true,
        reject: false,
      },
    );
    group = valgrind.pid;
    if (group === undefined) {
      throw new ToolError(
        "valgrind is needed for trace record, but it is not on the PATH. Install it with: sudo apt-get install valgrind",
      );
    }
    let running = true;
    const ended = valgrind.finally(() => {
      running = false;
    });
    let hasRun = false;
    for (let chunk = drain(log); running || chunk.length > 0; chunk = drain(log)) {
      hasRun ||= chunk.length > 0;
      if (chunk.length > 0) yield chunk;
      // Lackey writes a line at a time, and is much faster if no reader has to be woken for each.
      await sleep(1);
      if (unwanted.aborted) return;
    }
    const { failed, exitCode, signal } = await ended;
    const how = signal ? `was ended by ${signal}` : `ended with status ${exitCode}`;
    if (!hasRun && (exitCode === 126 || exitCode === 127)) {
      throw new InputError(
        `${command[0]} cannot be run. Give a program on the PATH, or its path, as in ./app.`,
      );
    }
    if (!hasRun) throw new ToolError(`valgrind ${how} before it recorded anything.`);
    if (failed) warn?.(`${command[0]} ${how}. The trace goes as far as it ran.`);
  } finally {
    forget();
    stop();
    if (log !== undefined) closeSync(log);
  }
}

function killGroup(leader: number | undefined): void {
  try {
    if (leader !== undefined) process.kill(-leader, "SIGKILL");
  } catch {
    // All of it has ended already.
  }
}

/** What the pipe holds now. */
function drain(pipe: number): Buffer {
  const buffer = Buffer.allocUnsafe(PIPE_BYTES);
  try {
    return buffer.subarray(0, readSync(pipe, buffer));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EAGAIN") return buffer.subarray(0, 0);
    throw error;
  }
}
