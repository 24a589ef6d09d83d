import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../common/package.js";
import { putInStore } from "../files/store.js";
import { peekTextFile } from "../files/text-file.js";
import { withEveryCount } from "../result/counts.js";
import type { SweptRun } from "../result/sweep-result.js";
import { digest } from "./digest.js";

const format = "cachesmith-store/1";

export interface Entry {
  run: SweptRun;
  warnings: string[];
}

/** The release, and the code that makes the figures, which changes between releases in a checkout. */
export function modelVersion(): string {
  const code = ["golden", "techniques", "buses", "kernels", "src/trace", "src/power"].flatMap((part) => {
    const folder = packagePath("dist", part);
    if (!existsSync(folder)) return [];
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
    const scripts = names.filter((name) => /\.(js|wasm)$/.test(name)).sort();
    return scripts.map((name) => readFileSync(join(folder, name), "latin1"));
  });
  return digest([format, JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version, code]);
}

function fileName(key: string): string {
  return `${key}.json`;
}

/** An entry that is missing, damaged or of another format gives nothing, and so is computed again. */
export function readEntry(store: string, key: string): Entry | undefined {
  try {
    const { entry, checksum } = JSON.parse(peekTextFile(join(store, fileName(key)), "a stored run"));
    if (checksum !== digest([format, key, entry])) return undefined;
    return { ...entry, run: { ...entry.run, counts: withEveryCount(entry.run.counts) } };
  } catch {
    return undefined;
  }
}

/** The entry is written in `drafts`, on the same file system, and appears by one rename. */
export function writeEntry(store: string, drafts: string, key: string, entry: Entry): void {
  const text = JSON.stringify({ format, entry, checksum: digest([format, key, entry]) });
  putInStore(join(store, fileName(key)), drafts, text);
}

/** Listing the folder also makes a network file system look for what other machines have added. */
export function countStored(store: string, keys: readonly string[]): number {
  const names = new Set(readdirSync(store));
  return keys.filter((key) => names.has(fileName(key))).length;
}
