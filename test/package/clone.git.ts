import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { packagePath } from "../../src/common/package.js";
import { testInstalled } from "./installed.js";

// npm clones the commit, installs its development packages and builds it.
testInstalled(async () => {
  const { stdout: commit } = await execa("git", ["rev-parse", "HEAD"], { cwd: packagePath() });
  return `git+${pathToFileURL(packagePath())}#${commit}`;
});
