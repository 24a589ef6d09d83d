import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { mkdir, readFile, rename, rm, utimes } from "node:fs/promises";
import { dirname, join } from "node:path";
import { ToolError } from "../src/common/errors.js";
import { cacheFolder } from "../src/files/cache-folder.js";
import { clearLeftovers } from "../src/files/drafts.js";
import { pruneBuilds } from "./prune.js";
import { inWorkFolder } from "./work-folder.js";

/** A process prunes a folder once, before its first build there. */
const pruned = new Set<string>();

/** Beside each product: what it was when it was made. */
const sealFile = "seal";

export interface Build {
  /** The name of the one file that it makes. */
  product: string;
  /** File name to text. */
  sources: Map<string, string>;
  /** All else that the product depends on, such as flags and versions of tools. */
  recipe: unknown;
  /** Makes the product in a folder that holds the sources. */
  make(folder: string): Promise<unknown>;
  /** Whether a product's text goes on to its end, for a tool that can cut it off and still succeed. */
  isWhole?(text: string): boolean;
  /** Make it even if it has been made before. */
  again?: boolean;
}

/** Marks a product as intact, as it is now. */
export function seal(path: string): void {
  writeFileSync(join(dirname(path), sealFile), sealOf(path));
}

function sealOf(path: string): string {
  const runs = statSync(path).mode & 0o100;
  return `${createHash("sha256").update(readFileSync(path)).digest("hex")} ${runs ? "program" : "data"}\n`;
}

function isIntact(path: string): Promise<boolean> {
  return readFile(join(dirname(path), sealFile), "utf8")
    .then((then) => then === sealOf(path))
    .catch(() => false);
}

/** An entry appears by one rename, so runs that race never see half of one. The first to finish stands. */
async function publish(folder: string, product: string, home: string): Promise<void> {
  const entry = join(folder, "entry");
  const path = join(home, product);
  await mkdir(entry);
  await rename(join(folder, product), join(entry, product));
  seal(join(entry, product));
  if (existsSync(home) && !(await isIntact(path)))
    await rename(home, join(folder, "damaged")).catch(() => {});
  await rename(entry, home).catch(async (error) => {
    if (!(await isIntact(path))) throw error;
  });
}

/** Gives the path of a build's product, and makes it unless the same content has been built and is intact. */
export async function cachedBuild({
  product,
  sources,
  recipe,
  make,
  isWhole,
  again,
}: Build): Promise<string> {
  const key = createHash("sha256")
    .update(JSON.stringify([process.platform, process.arch, product, recipe, [...sources]]))
    .digest("hex");
  const root = cacheFolder();
  const home = join(root, key.slice(0, 32));
  const path = join(home, product);
  if (!again && (await isIntact(path))) {
    // Its folder's time says when it was last used. A cache that is read-only serves all the same.
    await utimes(home, new Date(), new Date()).catch(() => {});
    clearLeftovers(root);
    return path;
  }

  if (!pruned.has(root)) {
    pruned.add(root);
    await pruneBuilds(root);
  }
  async function makeWhole(folder: string): Promise<void> {
    await make(folder);
    const made = join(folder, product);
    if (existsSync(made) && (!isWhole || isWhole(await readFile(made, "utf8")))) return;
    throw new ToolError(
      `The build of ${product} was cut off, so it is not kept. See that the disk that holds ${root} has room.`,
    );
  }
  const place = { root, variable: "CACHESMITH_CACHE" };
  await inWorkFolder(place, sources, makeWhole, (folder) => publish(folder, product, home));
  return path;
}

/** Removes the builds that a command names, since it would not even start. The next run makes them anew. */
export async function discardBuilds(command: readonly string[]): Promise<void> {
  for (const word of command) {
    if (dirname(dirname(word)) === cacheFolder())
      await rm(dirname(word), { recursive: true }).catch(() => {});
  }
}
