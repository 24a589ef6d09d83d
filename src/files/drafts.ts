/** Unfinished files and folders. Each is named after its process, so that a later run can tell if it was killed. */
import { createHash, randomBytes } from "node:crypto";
import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { isInput } from "./ledger.js";

/** Release 0.1.0 named no owner of a staging folder, and was done with one in far less than this. */
const settleMs = 2000;

function orElse<Value>(fallback: Value, read: () => Value): Value {
  try {
    return read();
  } catch {
    return fallback;
  }
}

/** Stands for this machine or container, outside which its process numbers mean nothing. */
function machine(): string {
  const namespace = orElse("", () => readlinkSync("/proc/self/ns/pid"));
  return createHash("sha256").update(`${hostname()} ${namespace}`).digest("hex").slice(0, 8);
}

/** What Linux tells of a process. Its start sets it apart from an earlier one with the same number. */
function statusOf(pid: number): { state?: string; start?: string } {
  const fields = orElse("", () => readFileSync(`/proc/${pid}/stat`, "latin1")).replace(/^.*\) /s, "");
  return { state: fields[0], start: fields.split(" ")[19] };
}

function hasEnded(pid: number, started = "0"): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ESRCH") return true;
  }
  const { state, start = started } = statusOf(pid);
  return state === "Z" || (started !== "0" && start !== started);
}

/** A new name in `folder` for a draft of this process. */
export function draftPath(folder: string, ending: ".part" | "" = ""): string {
  const owner = `${machine()}-${process.pid}-${statusOf(process.pid).start ?? 0}`;
  return join(folder, `.cachesmith-${owner}-${randomBytes(4).toString("hex")}${ending}`);
}

/** It never fails: a later run clears what cannot go now, such as a file that a cancelled task holds open. */
export function removeDraft(path: string): void {
  orElse(undefined, () => rmSync(path, { recursive: true, force: true, maxRetries: 2 }));
}

function isOldStage(path: string): boolean {
  const stats = lstatSync(path);
  if (!stats.isDirectory() || !(existsSync(join(path, "new")) || readdirSync(path).length === 0))
    return false;
  const changed = (): string =>
    [path, join(path, "new")].map((folder) => orElse(0, () => lstatSync(folder).mtimeMs)).join();
  const before = changed();
  const wait = Math.min(settleMs, stats.mtimeMs + settleMs - Date.now());
  if (wait > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
  return changed() === before;
}

/** A draft as release 0.1.0 named it. Other programs end names in .part too, so only those of `output` count. */
function isOldLeftover(folder: string, name: string, output?: string): boolean {
  const part = /^(.*)\.([1-9]\d*)\.part$/s.exec(name);
  if (part) return part[1] === output && lstatSync(join(folder, name)).isFile() && hasEnded(Number(part[2]));
  const scratch = /^\.scratch-(.*)-(\d+)-\w{6}$/.exec(name);
  if (scratch) return scratch[1] === hostname() && hasEnded(Number(scratch[2]));
  return /^\.cachesmith-\w{6}$/.test(name) && isOldStage(join(folder, name));
}

function isLeftover(folder: string, name: string, output?: string): boolean {
  const draft = /^\.cachesmith-(\w{8})-(\d+)-(\d+)-\w{8}(\.part)?$/.exec(name);
  if (!draft) return isOldLeftover(folder, name, output);
  return draft[1] === machine() && hasEnded(Number(draft[2]), draft[3]);
}

/** Removes what killed runs left in a folder. `output` is the name of the file that is to be written there. */
export function clearLeftovers(folder: string, output?: string): void {
  for (const name of orElse([], () => readdirSync(folder))) {
    const path = join(folder, name);
    if (orElse(false, () => isLeftover(folder, name, output)) && !isInput(path)) removeDraft(path);
  }
}
