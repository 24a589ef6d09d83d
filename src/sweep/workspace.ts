import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { join, resolve } from "node:path";
import { systemReason } from "../config/text-file.js";
import { InputError } from "../errors.js";

/** Absolute paths, which mean the same in a worker and on another node. */
export interface Workspace {
  store: string;
  /** This sweep's own folder in the store, for parsed traces, drafts and logs. */
  scratch: string;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  } catch {
    // A cancelled task may still hold a file open. The next sweep clears what is left.
  }
}

function open(store: string): Workspace {
  const prefix = `.scratch-${hostname()}-`;
  mkdirSync(store, { recursive: true });
  for (const name of readdirSync(store)) {
    const owner = name.startsWith(prefix) && /^(\d+)-\w{6}$/.exec(name.slice(prefix.length));
    if (owner && !isRunning(Number(owner[1]))) remove(join(store, name));
  }
  return { store, scratch: mkdtempSync(join(store, `${prefix}${process.pid}-`)) };
}

/** Makes the store if need be, and clears the scratch folders of sweeps that were killed on this machine. */
export async function inWorkspace<Outcome>(
  store: string,
  work: (workspace: Workspace) => Promise<Outcome>,
): Promise<Outcome> {
  let workspace: Workspace | undefined;
  try {
    workspace = open(resolve(store));
    return await work(workspace);
  } catch (error) {
    const path = workspace?.scratch ?? "";
    const { syscall, code, path: failed = "" } = error as NodeJS.ErrnoException;
    if (!syscall || !(code === "ENOSPC" || code === "EDQUOT" || failed.startsWith(path))) throw error;
    throw new InputError(
      `${store} cannot be written: ${systemReason(error)}. Choose another --store or --out.`,
    );
  } finally {
    if (workspace) remove(workspace.scratch);
  }
}
