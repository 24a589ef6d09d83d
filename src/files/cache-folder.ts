import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** Where builds and recorded workloads are kept. */
export function cacheFolder(): string {
  const { CACHESMITH_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(CACHESMITH_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "cachesmith"));
}
