import { readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";

const hour = 3_600_000;

const keptFor = 30 * 24 * hour;
const keptBytes = 2 ** 30;

/** Another run may be about to start, or still be making, anything as recent as this. */
const inUseFor = 6 * hour;

/** A build, or what a killed one left. The folder may hold other things, which are not ours to remove. */
const ours = /^([0-9a-f]{32}|building-\w{6})$/;

interface Entry {
  path: string;
  age: number;
  bytes: number;
}

async function entryAt(path: string): Promise<Entry> {
  const files = await Promise.all((await readdir(path)).map((name) => stat(join(path, name))));
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  return { path, age: Date.now() - (await stat(path)).mtimeMs, bytes };
}

/** Removes the builds that have long gone unused, and the least recently used beyond a total size. */
export async function pruneBuilds(root: string, limit = keptBytes): Promise<void> {
  // Runs share the folder, so an entry can vanish or be another user's. Neither should stop a build.
  const names = (await readdir(root).catch(() => [])).filter((name) => ours.test(name));
  const entries = await Promise.all(names.map((name) => entryAt(join(root, name)).catch(() => [])));
  let total = 0;
  for (const { path, age, bytes } of entries.flat().sort((a, b) => a.age - b.age)) {
    total += bytes;
    if (age > keptFor || (total > limit && age > inUseFor))
      await rm(path, { recursive: true }).catch(() => {});
  }
}
