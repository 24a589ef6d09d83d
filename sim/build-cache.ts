import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, utimes, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { ToolError } from "../src/errors.js";
import { pruneBuilds } from "./prune.js";

/** A process prunes a folder once, before its first build there. */
const pruned = new Set<string>();

function cacheFolder(): string {
  const { CACHESMITH_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(CACHESMITH_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "cachesmith"));
}

export interface Build {
  /** The name of the one file that it makes. */
  product: string;
  /** File name to text. */
  sources: Map<string, string>;
  /** All else that the product depends on, such as flags and versions of tools. */
  recipe: unknown;
  /** Makes the product in a folder that holds the sources. */
  make(folder: string): Promise<unknown>;
}

/**
 * Gives the path of a build's product, and makes it unless the same content has been built before.
 * A product appears by one rename, so runs that race never see half of one.
 */
export async function cachedBuild({ product, sources, recipe, make }: Build): Promise<string> {
  const key = createHash("sha256")
    .update(JSON.stringify([process.platform, process.arch, product, recipe, [...sources]]))
    .digest("hex");
  const root = cacheFolder();
  const home = join(root, key.slice(0, 32));
  const path = join(home, product);
  if (existsSync(path)) {
    // Its folder's time says when it was last used. A cache that is read-only serves all the same.
    await utimes(home, new Date(), new Date()).catch(() => {});
    return path;
  }

  const folder = await mkdir(root, { recursive: true })
    .then(() => mkdtemp(join(root, "building-")))
    .catch(({ code }) => {
      throw new ToolError(
        `Cannot keep builds in ${root} (${code}). Set CACHESMITH_CACHE to a writable folder.`,
      );
    });
  try {
    if (!pruned.has(root)) {
      pruned.add(root);
      await pruneBuilds(root);
    }
    await Promise.all([...sources].map(([name, text]) => writeFile(join(folder, name), text)));
    await make(folder);
    await mkdir(home, { recursive: true });
    await rename(join(folder, product), path);
    return path;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
