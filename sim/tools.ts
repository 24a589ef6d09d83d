import { execa } from "execa";
import { ToolError } from "../src/errors.js";

export interface Tool {
  name: string;
  versionFlag: string;
  neededFor: string;
  /** The command that installs it on this system. */
  install: string;
}

const onMac = process.platform === "darwin";

const verilatorUses = "cosim --sim verilator, power --rtl and power --gates";

const icarus = {
  versionFlag: "-V",
  neededFor: "cosim --sim icarus",
  install: onMac ? "brew install icarus-verilog" : "sudo apt-get install iverilog",
};

export const tools = {
  verilator: {
    name: "verilator",
    versionFlag: "--version",
    neededFor: verilatorUses,
    install: onMac ? "brew install verilator" : "sudo apt-get install verilator",
  },
  compiler: {
    name: "c++",
    versionFlag: "--version",
    neededFor: verilatorUses,
    install: onMac ? "xcode-select --install" : "sudo apt-get install g++",
  },
  iverilog: { name: "iverilog", ...icarus },
  vvp: { name: "vvp", ...icarus },
  yosys: {
    name: "yosys",
    versionFlag: "-V",
    neededFor: "power --gates",
    install: onMac ? "brew install yosys" : "sudo apt-get install yosys",
  },
  sta: {
    name: "sta",
    versionFlag: "-version",
    neededFor: "power --gates",
    install: onMac ? "build OpenSTA from github.com/parallaxsw/OpenSTA" : "sudo apt-get install opensta",
  },
} satisfies Record<string, Tool>;

/** The first line of what a tool says of its version, if it is installed. */
async function banner({ name, versionFlag }: Tool): Promise<string | undefined> {
  const { failed, stdout, stderr } = await execa(name, [versionFlag], { reject: false, stdin: "ignore" });
  return failed ? undefined : (stdout || stderr).split("\n")[0];
}

/** The tools that co-simulation and synthesis use. One that is not installed has no version. */
export function findTools(): Promise<
  { name: string; version: string | undefined; neededFor: string; install: string }[]
> {
  return Promise.all(
    Object.values(tools).map(async (tool) => {
      const text = await banner(tool);
      const version = text?.match(/\d+(\.\d+)+/)?.[0] ?? text;
      return { name: tool.name, version, neededFor: tool.neededFor, install: tool.install };
    }),
  );
}

/** Gives a text that tells this build of the tool from others. */
export async function requireTool(tool: Tool): Promise<string> {
  const text = await banner(tool);
  if (text !== undefined) return text;
  throw new ToolError(
    `${tool.name} is needed for ${tool.neededFor}, but it is not on the PATH or does not run. Install it with: ${tool.install}`,
  );
}

/** A tool ran to its end, and turned down what it was given. */
export class Rejection extends ToolError {}

/** Runs a tool to its end, and gives what it printed. */
export async function runTool({ name }: Tool, args: string[], cwd?: string): Promise<string> {
  const result = await execa(name, args, { cwd, reject: false, stdin: "ignore", all: true });
  if (!result.failed) return result.stdout;
  const said = result.all?.trim().split("\n").slice(0, 8).join("\n") || result.shortMessage;
  throw new (result.exitCode === undefined ? ToolError : Rejection)(`${name} failed:\n${said}`);
}
