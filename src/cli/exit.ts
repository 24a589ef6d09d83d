import { InputError, ToolError } from "../errors.js";
import { writeFailure } from "../files/failure.js";
import { tell } from "./output.js";

export const exitStatus = { differ: 1, badInput: 2, toolFailed: 3 } as const;

/** Anything unforeseen counts as a failed tool, since status 1 must only ever mean a difference. */
export function fail(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  const foreseen = error instanceof InputError || error instanceof ToolError;
  tell(`error: ${foreseen ? message : `cachesmith failed unexpectedly: ${message}`}`);
  if (!foreseen && process.env.CACHESMITH_DEBUG) console.error(error);
  process.exitCode = error instanceof InputError ? exitStatus.badInput : exitStatus.toolFailed;
}

/** Keeps stack traces from the user. A reader that has left, as `head` does, is no error. */
export function failOnStrayErrors(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // An output that is being written there listens too, and reports the error itself.
    if (error.code === "EPIPE" || process.stdout.listenerCount("error") > 1) return;
    const { message } = writeFailure("/dev/stdout", error, "Standard output") as Error;
    fail(new ToolError(message));
  });
  // A write past ulimit -f then fails as on a full disk, and is reported.
  process.on("SIGXFSZ", () => {});
  process.on("uncaughtException", (error) => {
    fail(error);
    process.exit();
  });
}
