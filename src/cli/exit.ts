import { InputError, ToolError } from "../common/errors.js";
import { writeFailure } from "../files/failure.js";
import { tell } from "./output.js";

export const exitStatus = { badInput: 2, toolFailed: 3 } as const;

/** Node and other people's code end with this status for any reason, so only `endAsDifferent` may give it. */
const differ = 1;
let differed = false;

export function endAsDifferent(): void {
  differed = true;
  process.exitCode = differ;
}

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
  process.on("exit", (status) => {
    if (status === differ && !differed)
      fail(new ToolError("Code that cachesmith loaded, such as a configuration, ended it with status 1."));
  });
}
