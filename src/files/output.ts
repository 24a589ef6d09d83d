import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  createWriteStream,
  fstatSync,
  mkdirSync,
  openSync,
  renameSync,
  type Stats,
  statSync,
} from "node:fs";
import { basename, dirname } from "node:path";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { onExit } from "signal-exit";
import { InputError } from "../common/errors.js";
import { clearLeftovers, draftPath, removeDraft } from "./drafts.js";
import { writeFailure, writing } from "./failure.js";
import { type Content, fillFile } from "./fill.js";
import { type FileKind, isEmptyOrOfKind } from "./kinds.js";
import { addClaim, type Claim, currentLedger, refuseIfInput } from "./ledger.js";
import { identityOf, nearestExisting, placeOf } from "./paths.js";

/** Leave to write one file, once. */
export interface Output {
  write(content: Content): Promise<void>;
}

function statOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

async function pour(content: Content, sink: Writable, end = true): Promise<void> {
  await pipeline(typeof content === "string" ? [content] : content, sink, { end });
}

/** Standard output takes the bytes as they come. A reader that has left, as `head` does, is no error. */
export function claimStandardOutput(): Output {
  const name = "Standard output";
  refuseIfInput({ path: name, identity: identityOf(1) });
  return {
    write: (content) =>
      pour(content, process.stdout, false).catch((error) => {
        if (error.code !== "EPIPE") throw writeFailure("/dev/stdout", error, name);
      }),
  };
}

/** So does a pipe or a device. */
function stream(path: string): Output {
  return {
    write: (content) =>
      pour(content, createWriteStream(path, { flags: "a" })).catch((error) => {
        throw writeFailure(path, error);
      }),
  };
}

/** Gives a draft the mode of the file that it is to replace, and its owner if that is allowed. */
export function inheritMode(draft: string, { mode, uid, gid }: Stats): void {
  try {
    chownSync(draft, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // It then belongs to whoever wrote it, as a new file does.
  }
  if (statSync(draft).mode !== mode) chmodSync(draft, mode);
}

async function writeDraft({ path, place }: Claim, content: Content, check: () => void): Promise<void> {
  // Folders that are missing are made only on success.
  const draft = draftPath(nearestExisting(dirname(place)), ".part");
  const forget = onExit(() => removeDraft(draft));
  currentLedger().pending.push({
    check,
    install: () =>
      writing(path, () => {
        mkdirSync(dirname(place), { recursive: true });
        renameSync(draft, place);
      }),
    discard() {
      removeDraft(draft);
      forget();
    },
  });
  try {
    const existing = statOf(place);
    const fd = openSync(draft, "wx", existing?.mode);
    // Some file systems tell of a full disk only when the file is flushed.
    await fillFile(draft, fd, content);
    if (existing) inheritMode(draft, existing);
  } catch (error) {
    throw writeFailure(path, error);
  }
}

/** Keeps the command from reading the file at `path`, or writing it for another purpose. */
export function claimPlace(flag: string, path: string): Claim {
  const place = placeOf(path);
  const claim = { flag, path, place, identity: identityOf(place) };
  addClaim(claim);
  if (path.endsWith("/") || statOf(place)?.isDirectory())
    throw new InputError(`${flag} cannot write ${path}: it is a folder, where a file has to go.`);
  return claim;
}

function claimRegular(flag: string, path: string, kind: FileKind): Output {
  const claim = claimPlace(flag, path);
  const { place } = claim;
  const { force } = currentLedger();
  const check = (): void => {
    if (force || !identityOf(place) || isEmptyOrOfKind(place, kind)) return;
    throw new InputError(
      `${path} is not ${kind.name}, and would be lost. Choose another name, or use --force to replace it.`,
    );
  };
  check();
  const folder = nearestExisting(dirname(place));
  accessSync(folder, constants.W_OK);
  clearLeftovers(folder, folder === dirname(place) ? basename(place) : undefined);
  // It is checked again at the end, since a file may come there during a long run.
  return { write: (content) => writeDraft(claim, content, check) };
}

/**
 * Asks for an output before any long work, and best after the inputs are known. It is refused if it is an input,
 * another output, or without `force` a file of another kind. `flag` names the request in errors.
 */
export function claimFile(flag: string, path: string, kind: FileKind): Output;
export function claimFile(flag: string, path: string | undefined, kind: FileKind): Output | undefined;
export function claimFile(flag: string, path: string | undefined, kind: FileKind): Output | undefined {
  if (path === undefined) return undefined;
  if (path === "") throw new InputError(`${flag} is empty. It must name where to write.`);
  return writing(path, () => {
    const stats = statOf(path);
    if (!stats || stats.isDirectory()) return claimRegular(flag, path, kind);
    const [isStdout, isStderr] = [1, 2].map((fd) => {
      const { dev, ino } = fstatSync(fd);
      return dev === stats.dev && ino === stats.ino;
    });
    if (!stats.isFile()) return isStdout && !stats.isCharacterDevice() ? claimStandardOutput() : stream(path);
    if (!isStdout && !isStderr) return claimRegular(flag, path, kind);

    refuseIfInput({ path, identity: identityOf(path) });
    if (!/^\/(dev\/(stdout|stderr|fd\/)|proc\/)/.test(path)) {
      const other = isStdout ? "standard output" : "standard error";
      throw new InputError(`${flag} cannot write ${path}: ${other} goes there too. Choose another name.`);
    }
    // After `> file` the output takes the file's place, free of the report. After `>> file` it is added.
    if (stats.size === 0 && stats.nlink > 0) return claimRegular(flag, path, kind);
    return isStdout ? claimStandardOutput() : stream(path);
  });
}
