import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { packagePath } from "../../src/common/package.js";
import { testInstalled } from "./installed.js";

const notSource = /^(\.git|build|dist|node_modules|sweep-out|.*\.tgz)$/;

// Packing builds dist/ anew, and other tests are running the one in the checkout. So a copy is packed.
testInstalled(async (scratch) => {
  for (const name of readdirSync(packagePath()).filter((each) => !notSource.test(each)))
    cpSync(packagePath(name), join(scratch, name), { recursive: true });
  symlinkSync(packagePath("node_modules"), join(scratch, "node_modules"));
  // What an earlier build left must not be shipped.
  mkdirSync(join(scratch, "dist", "src"), { recursive: true });
  writeFileSync(join(scratch, "dist", "src", "stale.ts"), "");
  await execa("npm", ["pack"], { cwd: scratch });
  return join(scratch, readdirSync(scratch).filter((name) => name.endsWith(".tgz"))[0]);
});
