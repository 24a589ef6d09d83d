import { randomBytes } from "node:crypto";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { ToolError } from "../src/common/errors.js";
import { clearLeftovers, draftPath, removeDraft } from "../src/files/drafts.js";
import { systemReason, writeFailure } from "../src/files/failure.js";

/** A disk that has no room for this many bytes is full. */
const spareBytes = 64 * 1024;

/** Where tools work, and the variable that moves it. */
export interface Place {
  root: string;
  variable: string;
}

function blamed(error: unknown, { root, variable }: Place): unknown {
  const failure = writeFailure(root, error, `The tools' files in ${root}`);
  if (failure === error) return error;
  return new ToolError(
    failure instanceof ToolError
      ? `${failure.message} ${variable} chooses the folder.`
      : `Cannot keep the tools' files in ${root}: ${systemReason(error)}. Set ${variable} to a writable folder.`,
  );
}

/**
 * Runs `work` in a new folder that holds these files. Icarus, Verilator and Yosys do not notice a failed write,
 * and either succeed with half a file or blame their input. So whatever `work` says, a full disk is the error.
 */
export async function inWorkFolder<Outcome>(
  place: Place,
  files: Iterable<readonly [string, string]>,
  work: (folder: string) => Promise<Outcome>,
  keep: (folder: string) => Promise<void> = async () => {},
): Promise<Outcome> {
  clearLeftovers(place.root);
  const folder = draftPath(place.root);
  try {
    await mkdir(place.root, { recursive: true });
    await mkdir(folder, { mode: 0o700 });
    for (const [name, text] of files) await writeFile(join(folder, name), text);
    const outcome = await work(folder).finally(() =>
      writeFile(join(folder, "spare"), randomBytes(spareBytes)),
    );
    await keep(folder);
    return outcome;
  } catch (error) {
    throw blamed(error, place);
  } finally {
    removeDraft(folder);
  }
}
