/** A folder of cachesmith's own files, which many runs may fill at once. */
import { randomBytes } from "node:crypto";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { clearLeftovers, draftPath, removeDraft } from "./drafts.js";
import { writeFailure, writing } from "./failure.js";
import { addClaim } from "./ledger.js";
import { placeOf } from "./paths.js";

/** Absolute paths, which mean the same in a worker and on another node. */
export interface Workspace {
  store: string;
  /** This run's own folder in the store, for drafts and whatever else it needs until it ends. */
  scratch: string;
}

function open(folder: string): Workspace {
  const store = placeOf(folder);
  const scratch = draftPath(store);
  addClaim({ flag: "--store", path: folder, place: scratch });
  mkdirSync(store, { recursive: true });
  clearLeftovers(store);
  mkdirSync(scratch, 0o700);
  return { store, scratch };
}

/** Makes the store if need be, and clears what killed runs left there. */
export async function inStore<Outcome>(
  folder: string,
  work: (workspace: Workspace) => Promise<Outcome>,
): Promise<Outcome> {
  const workspace = writing(folder, () => open(folder));
  try {
    return await work(workspace);
  } catch (error) {
    // A write to an open file names no path.
    const { syscall, path = "" } = error as NodeJS.ErrnoException;
    throw syscall === "write" || path.startsWith(workspace.scratch) ? writeFailure(folder, error) : error;
  } finally {
    removeDraft(workspace.scratch);
  }
}

/** The file appears whole, by one rename from the run's scratch folder. */
export function putInStore(path: string, scratch: string, text: string): void {
  const draft = draftPath(scratch, ".part");
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (error) {
    removeDraft(draft);
    throw writeFailure(dirname(path), error);
  }
}

/** Throws if the store's disk has no room for one more small file. */
export function checkRoom({ store, scratch }: Workspace): void {
  writing(store, () => writeFileSync(draftPath(scratch, ".part"), randomBytes(8192)));
}
