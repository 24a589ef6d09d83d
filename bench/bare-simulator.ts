import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { seal } from "../sim/build-cache.js";
import { FOLDER } from "./inputs.js";
import { shell } from "./timing.js";

/** Gives a `cosim` command line with its build done, and one that replays its input to the simulator alone. */
export function withBareSimulator(cosim: string): [string, string] {
  const [cache, stimulus, plusargs] = ["simulators", "stimulus", "plusargs"].map((name) =>
    resolve(FOLDER, name),
  );
  const line = `CACHESMITH_CACHE="${cache}" ${cosim}`;
  shell(`rm -rf "${cache}"; ${line} --limit 1`);
  const found = readdirSync(cache, { recursive: true, encoding: "utf8" }).find(
    (path) => basename(path) === "bench",
  );
  if (!found) throw new Error(`cosim left no simulator in ${cache}.`);

  // For one run, a script stands in for the simulator and keeps what it is sent.
  const program = resolve(cache, found);
  renameSync(program, `${program}.real`);
  const script = `#!/bin/sh\necho "$@" > "${plusargs}"\ntee "${stimulus}" | "$0.real" "$@"\n`;
  writeFileSync(program, script, { mode: 0o755 });
  seal(program);
  shell(line);
  renameSync(`${program}.real`, program);
  seal(program);
  return [line, `"${program}" ${readFileSync(plusargs, "utf8").trim()} < "${stimulus}" > /dev/null`];
}
