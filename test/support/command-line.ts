import { readdirSync } from "node:fs";
import { execa } from "execa";
import type { Command } from "../../src/cli/command.js";
import { dispatch } from "../../src/cli/parse.js";
import { packagePath } from "../../src/common/package.js";
import { scratchFolder } from "./cli.js";

/** Every command that has a file, so that a new one cannot be forgotten. */
export const commands: Command[] = [];
for (const name of readdirSync(packagePath("src", "cli", "commands")))
  commands.push(
    ...Object.values<Command | Command[]>(await import(packagePath("src", "cli", "commands", name))).flat(),
  );

/** Has a shell split a line and cachesmith parse it, runs nothing, and gives the command's name. */
export async function parseOnly(line: string): Promise<string | undefined> {
  const standIns = `exec 3>&1; npx() { "$@"; }; cachesmith() { printf '%s\\0' "$@" >&3; }`;
  const { stdout } = await execa("bash", ["-euc", `${standIns}\n${line}`], { cwd: scratchFolder() });
  let parsed: string | undefined;
  const idle = commands.map((command) => ({
    ...command,
    async run() {
      parsed = command.name;
    },
  }));
  await dispatch(idle, stdout.split("\0").slice(0, -1));
  return parsed;
}
