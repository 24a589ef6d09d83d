import { chmodSync } from "node:fs";
import { join } from "node:path";
import { execaSync } from "execa";
import { scratchFolder } from "./cli.js";

/**
 * A PATH on which shell scripts stand in for these tools, except when they are asked about themselves. In a
 * script, `$real` is the tool that it hides.
 */
export function pathWith(scripts: Record<string, string>): string {
  const files = Object.entries(scripts).map(([name, script]) => {
    const real = execaSync("sh", ["-c", `command -v ${name}`]).stdout;
    const asked = 'case "$1" in -V | --version | -version | --getenv) exec "$real" "$@" ;; esac';
    return [name, `#!/bin/sh\nreal='${real}'\n${asked}\n${script}\n`];
  });
  const folder = scratchFolder(Object.fromEntries(files));
  for (const [name] of files) chmodSync(join(folder, name), 0o755);
  return `${folder}:${process.env.PATH}`;
}
