import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onExit } from "signal-exit";
import { InputError } from "../common/errors.js";
import { clearLeftovers, draftPath, removeDraft } from "./drafts.js";
import { writing } from "./failure.js";
import { currentLedger, refuseIfInput } from "./ledger.js";
import { fingerprint, manifestName, manifestText, readManifest } from "./manifest.js";
import { claimPlace, inheritMode } from "./output.js";
import { identityOf, nearestExisting, placeOf } from "./paths.js";

type Files = ReadonlyMap<string, string>;

function isThere(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** The fingerprint of a plain file. A link or a device has none, and so is never taken for ours. */
function fingerprintAt(path: string): string | undefined {
  const stats = lstatSync(path);
  if (stats.isDirectory()) {
    throw new InputError(`${path} is a folder, where a file has to go. Move it, or choose another --out.`);
  }
  return stats.isFile() ? fingerprint(readFileSync(path, "utf8")) : undefined;
}

/** A file that the user has replaced, and that stays. */
export interface Kept {
  file: string;
  /** Where our own version is written instead. */
  model: string;
  /** Whether that differs from the last one written, so that the user's file may no longer fit. */
  modelChanged: boolean;
}

export interface Outcome {
  /** Outdated files that were removed. */
  removed: string[];
  kept: Kept[];
}

/** Takes the replaceable files that are now the user's out of both lists, and puts models in their place. */
function spareReplaced(
  folder: string,
  files: Map<string, string>,
  written: Map<string, string>,
  replaceable: RegExp,
): Kept[] {
  const kept: Kept[] = [];
  for (const file of new Set([...files.keys(), ...written.keys()])) {
    if (!replaceable.test(file) || !isThere(join(folder, file))) continue;
    const [found, text, model] = [fingerprintAt(join(folder, file)), files.get(file), `${file}.model`];
    const fresh = text === undefined ? undefined : fingerprint(text);
    if (found !== undefined && [fresh, written.get(file)].includes(found)) continue;
    const last = written.get(file) ?? written.get(model) ?? fresh;
    written.delete(file);
    if (text === undefined) continue;
    files.delete(file);
    files.set(model, text);
    kept.push({ file, model, modelChanged: last !== fresh });
  }
  return kept;
}

function isExpendable(found: string | undefined, written: string | undefined): boolean {
  return found !== undefined && (found === written || found === fingerprint(""));
}

/** What has to change in a folder. Files that are already right keep their dates, for make's sake. */
function plan(
  folder: string,
  files: Files,
  written: Files,
  force: boolean,
): { write: Files; remove: string[] } {
  const write = new Map([...files, [manifestName, manifestText(files)]]);
  const remove: string[] = [];
  const atRisk: string[] = [];
  for (const name of new Set([...write.keys(), ...written.keys()])) {
    if (!isThere(join(folder, name))) continue;
    const found = fingerprintAt(join(folder, name));
    const text = write.get(name);
    if (text === undefined) remove.push(name);
    if (text !== undefined && found === fingerprint(text)) write.delete(name);
    else if (name !== manifestName && !isExpendable(found, written.get(name))) {
      atRisk.push(`${name} ${written.has(name) ? "has been edited" : "was not written by cachesmith"}`);
    }
  }
  for (const name of [...write.keys(), ...remove]) {
    const path = join(folder, name);
    refuseIfInput({ path, identity: identityOf(path) });
  }
  if (atRisk.length > 0 && !force) {
    throw new InputError(
      `${folder}: ${new Intl.ListFormat("en-GB").format(atRisk)}, and would be lost. ` +
        "Nothing was written: choose another --out, or use --force to go ahead.",
    );
  }
  return { write, remove };
}

/** Makes every move, or takes back those that it made. */
function moveAll(moves: readonly [from: string, to: string][]): void {
  let done = 0;
  try {
    for (; done < moves.length; done++) renameSync(...moves[done]);
  } catch (error) {
    for (const [from, to] of moves.slice(0, done).reverse()) renameSync(to, from);
    throw error;
  }
}

/** Writes the files in full under `parent`, for `install` to move into place, and then clears up. */
function staged(parent: string, files: Files, install: (fresh: string, spare: string) => void): void {
  const stage = draftPath(parent);
  // With a handler in place, a signal waits until these steps, none of which yields, are done.
  const forget = onExit(() => removeDraft(stage));
  try {
    const fresh = join(stage, "new");
    mkdirSync(fresh, { recursive: true });
    for (const [name, text] of files) writeFileSync(join(fresh, name), text);
    install(fresh, stage);
  } finally {
    removeDraft(stage);
    forget();
  }
}

/** Gives where the folder is or will be, cleared of what killed runs left in it and beside it. */
function prepare(folder: string): string {
  if (folder === "") throw new InputError("--out is empty. It must name a folder.");
  const place = placeOf(folder);
  if (existsSync(place) && !statSync(place).isDirectory()) {
    throw new InputError(`${folder} cannot be written: it is a file, and --out must name a folder.`);
  }
  for (const near of [place, nearestExisting(dirname(place))]) clearLeftovers(near);
  return place;
}

function update(given: string, wanted: Files, replaceable?: RegExp): Outcome {
  const { force } = currentLedger();
  const place = prepare(given);
  // Messages keep the user's spelling, unless joining names to it would lead somewhere else.
  const folder = given.includes("..") ? place : given;
  const [files, written] = [new Map(wanted), readManifest(folder, force)];
  const kept = replaceable ? spareReplaced(folder, files, written, replaceable) : [];
  const { write, remove } = plan(folder, files, written, force);
  if (!existsSync(folder)) {
    staged(nearestExisting(place), write, (fresh) => {
      mkdirSync(dirname(place), { recursive: true });
      renameSync(fresh, place);
    });
  } else if (write.size + remove.length > 0) {
    staged(folder, write, (fresh, spare) => {
      for (const name of write.keys()) {
        const old = lstatSync(join(folder, name), { throwIfNoEntry: false });
        if (old?.isFile()) inheritMode(join(fresh, name), old);
      }
      // The manifest goes last, so that a run that is killed here leaves what the next run can finish.
      moveAll(
        [...remove, ...write.keys()].flatMap((name) => {
          const target = join(folder, name);
          const moves: [string, string][] = isThere(target) ? [[target, join(spare, name)]] : [];
          return write.has(name) ? [...moves, [join(fresh, name), target]] : moves;
        }),
      );
    });
  }
  return { removed: remove, kept };
}

/** Brings a folder up to date, wholly or not at all. Even `force` spares the user's `replaceable` files. */
export function writeFolder(folder: string, files: Files, replaceable?: RegExp): Outcome {
  return writing(folder, () => update(folder, files, replaceable));
}

/** For a command with long work ahead of `writeFolder`: refuses now if one of these files is an input. */
export function claimFolder(folder: string, names: readonly string[]): void {
  writing(folder, () => {
    prepare(folder);
    const written = readManifest(folder, currentLedger().force).keys();
    for (const name of new Set([...names, ...written, manifestName])) claimPlace("--out", join(folder, name));
  });
}
