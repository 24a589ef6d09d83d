import { InputError } from "../../common/errors.js";
import { isSection, type Locate } from "../resolve.js";
import { versionProblems } from "../sections/identity.js";
import { builtIn, type Plugins } from "../techniques/installed.js";

/** Runs the plug-ins that a configuration lists, if it lists any. Paths and packages are found from `folder`. */
export async function installPlugins(config: unknown, folder = ".", locate?: Locate): Promise<Plugins> {
  const { plugins = [], format } = isSection(config) ? config : {};
  const names = [plugins].flat();
  const [laterFormat] = versionProblems(format);
  if (names.length === 0 || laterFormat) return { installed: builtIn };
  try {
    if (!names.every((name): name is string => typeof name === "string" && name !== ""))
      throw new InputError("must be a list of files or packages, such as [./my-policy.mjs].");
    // The compiler is slow to load.
    return (await import("./load.js")).loadPlugins(names, folder);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = [locate?.("plugins"), "plugins", error.message].filter(Boolean).join(": ");
    throw new InputError(message, { cause: error.cause });
  }
}

/** A configuration as it was written, but with its plug-ins as they were found. */
export function withPluginFiles(config: unknown, { files }: Pick<Plugins, "files">): unknown {
  return isSection(config) ? { ...config, plugins: files } : config;
}
