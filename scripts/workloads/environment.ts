import { cacheFolder } from "../../src/files/cache-folder.js";

/** The environment lies on the stack, so a fixed one keeps addresses the same from run to run. */
export const ENVIRONMENT = {
  PATH: "/usr/bin:/bin:/usr/games",
  LC_ALL: "C",
  PERL_HASH_SEED: "0",
  PYTHONHASHSEED: "0",
  CACHESMITH_CACHE: cacheFolder(),
};
