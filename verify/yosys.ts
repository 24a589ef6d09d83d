import { execa } from "execa";
import { ToolError } from "../src/common/errors.js";

/** No run of a tool is left unbounded. */
const limitSeconds = 600;

/** Runs Yosys or a tool that goes with it, and gives what it printed. `statuses` are those that are an answer. */
export async function run(tool: string, args: string[], cwd: string, statuses = [0]): Promise<string> {
  const result = await execa(tool, args, {
    cwd,
    reject: false,
    all: true,
    stdin: "ignore",
    timeout: 1000 * limitSeconds,
  });
  if (result.code === "ENOENT") {
    throw new ToolError(`${tool} is not on the PATH. Its make target installs it.`);
  }
  if (result.timedOut) throw new ToolError(`${tool} gave no answer within ${limitSeconds} s.`);
  if (result.exitCode !== undefined && statuses.includes(result.exitCode)) return result.all;
  throw new ToolError(`${tool} failed:\n${result.all.trim().split("\n").slice(-12).join("\n")}`);
}

export function yosys(commands: string[], cwd: string): Promise<string> {
  return run("yosys", ["-q", "-p", commands.join("; ")], cwd);
}
