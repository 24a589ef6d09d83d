import { readdir, rm, stat } from "node:fs/promises";
import { basename, join } from "node:path";

const hour = 3_600_000;

const keptFor = 30 * 24 * hour;
const keptBytes = 2 ** 30;

/** Another run may be about to start, or still be making, anything as recent as this. */
const inUseFor = 6 * hour;

/** The folder may hold other things too, which are not ours to remove. */
const finished = /^[0-9a-f]{32}$/;

/** A build under way or killed, whose process cannot be asked after: one of release 0.1.0, or of another machine. */
const unfinished = /^(building-\w{6}|\.cachesmith-[\w-]+)$/;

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
  const names = (await readdir(root).catch(() => [])).filter(
    (name) => finished.test(name) || unfinished.test(name),
  );
  const entries = await Promise.all(names.map((name) => entryAt(join(root, name)).catch(() => [])));
  let total = 0;
  for (const { path, age, bytes } of entries.flat().sort((a, b) => a.age - b.age)) {
    total += bytes;
    const spare = total > limit || unfinished.test(basename(path));
    if (age > (spare ? inUseFor : keptFor)) await rm(path, { recursive: true }).catch(() => {});
  }
}
