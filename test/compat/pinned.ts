import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { scratchFolder } from "../support/cli.js";

const release = join(import.meta.dirname, "release");

export const pinned = (name: string) =>
  parse(readFileSync(join(release, `${name}.yaml`), "utf8"), { maxAliasCount: -1 });

/** A copy of what the release wrote, which a test may change. */
export function storedFiles(): string {
  const folder = scratchFolder();
  cpSync(join(release, "stored"), folder, { recursive: true });
  return folder;
}

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));

/** What the release had and today lacks. */
export const lost = (then: unknown[], now: unknown[]) => then.filter((item) => !now.includes(item));
