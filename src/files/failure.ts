import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { getSystemErrorMap } from "node:util";
import { InputError, ToolError } from "../common/errors.js";
import { nearestExisting, placeOf } from "./paths.js";

/** Why a file operation failed, in the system's words: "permission denied". */
export function systemReason(error: unknown): string {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return "it is a folder";
  if (code === "ENOTDIR") return "part of its path is not a folder";
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** Where the file system that holds a path is mounted. */
function mountOf(path: string): string {
  let place: string;
  try {
    place = nearestExisting(placeOf(path));
  } catch {
    place = realpathSync(nearestExisting(resolve(path)));
  }
  const { dev } = statSync(place);
  while (dirname(place) !== place && statSync(dirname(place)).dev === dev) place = dirname(place);
  return place;
}

/** Node 20 has no name for EDQUOT, only the system's number. */
const overQuota = process.platform === "linux" ? -122 : -69;

function diskFault({ code, errno }: NodeJS.ErrnoException): string | undefined {
  if (code === "ENOSPC") return "is full";
  if (code === "EDQUOT" || errno === overQuota) return "is full up to your quota";
  if (code === "EFBIG") return "takes no file that large, or ulimit -f forbids one";
  return code === "EIO" ? "has failed" : undefined;
}

/** Blames the disk or the path for a system's error in writing. Any other error comes back as it is. */
export function writeFailure(path: string, error: unknown, name = path): unknown {
  if (!(error instanceof Error && "syscall" in error)) return error;
  const fault = diskFault(error as NodeJS.ErrnoException);
  return fault
    ? new ToolError(
        `${name} cannot be written: the disk mounted on ${mountOf(path)} ${fault}. Make room, or write somewhere else.`,
      )
    : new InputError(`${name} cannot be written: ${systemReason(error)}. Write somewhere else.`);
}

/** Runs one step towards writing `path`. */
export function writing<Value>(path: string, step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    throw writeFailure(path, error);
  }
}
