import { cpSync, readdirSync, rmSync, symlinkSync, truncateSync } from "node:fs";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { cachesmith, cliPath, scratchFolder } from "../support/cli.js";

const shortRun = ["run", "l1-plain", "gcc-l1", "--limit", "100", "--json"];

/** The packages that Node imports or requires for these arguments. */
async function packagesLoadedBy(args: string[]): Promise<string[]> {
  const folder = scratchFolder({
    "hooks.mjs": `import { writeSync } from "node:fs";
      export function load(url, context, next) { writeSync(2, url + "\\n"); return next(url, context); }`,
    "register.mjs": `import { createRequire, register } from "node:module";
      register("./hooks.mjs", import.meta.url);
      process.on("exit", () => console.error(Object.keys(createRequire(import.meta.url).cache).join("\\n")));`,
  });
  const { stderr } = await execa(process.execPath, ["--import", join(folder, "register.mjs"), ...args]);
  return [...stderr.matchAll(/node_modules\/([^/]+)/g)].map(([, name]) => name);
}

test.each([
  ["--help", [cliPath, "--help"], []],
  ["run", [cliPath, ...shortRun], []],
  ["doctor", [cliPath, "doctor"], ["handlebars", "execa"]],
  ["the library", [packagePath("dist", "src", "index.js")], ["zod"]],
])("%s loads no slow package that it does not need", async (_, args, needed) => {
  const loaded = await packagesLoadedBy(args);
  expect(["zod", "yaml", "jiti", "handlebars", "execa"].filter((name) => loaded.includes(name))).toEqual(
    needed,
  );
});

async function launch(launcher: string, nodeFlags: string[] = []) {
  const script = `console.error(require(${JSON.stringify(launcher)}).usesBytecode)`;
  const { stdout, stderr } = await execa(process.execPath, [...nodeFlags, "-e", script, "name", ...shortRun]);
  return { stdout, usesBytecode: JSON.parse(stderr) };
}

test("the command starts from its bytecode, and gives the same result where that is of no use", async () => {
  const { stdout, usesBytecode } = await launch(cliPath);
  expect([usesBytecode, JSON.parse(stdout).counts.accesses]).toEqual([true, 100]);
  expect(await launch(cliPath, ["--no-opt"])).toEqual({ stdout, usesBytecode: false });

  const root = scratchFolder();
  for (const path of ["package.json", "dist/command", "dist/kernels"])
    cpSync(packagePath(path), join(root, path), { recursive: true });
  for (const path of ["data", "traces"]) symlinkSync(packagePath(path), join(root, path));
  const copy = join(root, "dist", "command", "cachesmith.cjs");
  const [bytecode] = readdirSync(dirname(copy)).filter((name) => name.endsWith(".bytecode"));
  truncateSync(join(dirname(copy), bytecode), 5000);
  expect(await launch(copy)).toEqual({ stdout, usesBytecode: false });
  rmSync(join(dirname(copy), bytecode));
  expect(await launch(copy)).toEqual({ stdout, usesBytecode: false });
});

// Only Linux enforces the limit.
test.runIf(process.platform === "linux")(
  "a limit on address space is named, with a way round it that works",
  async () => {
    const limited = (env = {}) =>
      execa("bash", ["-c", 'ulimit -v 4000000 && exec "$@"', "-", process.execPath, cliPath, ...shortRun], {
        env,
        reject: false,
      });
    const { exitCode, stderr } = await limited();
    expect([exitCode, stderr]).toEqual([3, expect.stringMatching(/^error: .*ulimit -v.*NODE_OPTIONS=/)]);
    const advised = await limited({ NODE_OPTIONS: /NODE_OPTIONS=(\S+)\.$/.exec(stderr)?.[1] });
    expect(advised.stdout).toBe((await cachesmith(shortRun)).stdout);
  },
);
