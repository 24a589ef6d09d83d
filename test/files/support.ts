import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { cliPath, scratchFolder } from "../support/cli.js";

export const trace = "r 0 4\nw 40 4\nr 1000 4\n";
export const cache = "size: 256\nways: 2\nlineBytes: 16\n";

/** A user's folder, with a cache, a trace and a sweep. */
export function project(files = {}) {
  return scratchFolder({
    "c.yaml": cache,
    "a.trace": trace,
    "s.yaml": "base: c.yaml\ntraces: [a.trace]\nvary: {ways: [1, 2]}\n",
    ...files,
  });
}

/** Runs a line of bash in which `cs` is the command. */
export async function shell(cwd, line) {
  const script = `cs() { "$0" "${cliPath}" "$@"; }; set -o pipefail; ${line}`;
  const { exitCode, stdout, stderr } = await execa("bash", ["-c", script, process.execPath], {
    cwd,
    input: "",
    reject: false,
  });
  return { status: exitCode, stdout, stderr };
}

/** Everything under a folder: each file's bytes, and the names of the rest. */
export function snapshot(folder) {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true }).map((name) => {
      const path = join(folder, name);
      return [name, lstatSync(path).isFile() ? readFileSync(path, "latin1") : null];
    }),
  );
}
