import { execa } from "execa";
import { ToolError } from "../src/common/errors.js";
import type { SimulatorName } from "./simulator.js";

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

export const simulatorTools: Record<SimulatorName, Tool[]> = {
  verilator: [tools.verilator, tools.compiler],
  icarus: [tools.iverilog, tools.vvp],
};

/** The first line of what a tool says of its version. One that is there but does not run has a complaint. */
async function banner({ name, versionFlag }: Tool): Promise<{ text?: string; complaint?: string }> {
  const result = await execa(name, [versionFlag], { reject: false, stdin: "ignore", timeout: 60_000 });
  if (!result.failed) return { text: (result.stdout || result.stderr).split("\n")[0] };
  return result.code === "ENOENT" ? {} : { complaint: excerpt(result.stderr) || result.shortMessage };
}

function excerpt(output = ""): string {
  return output.trim().split("\n").slice(0, 8).join("\n");
}

/** The tools that co-simulation and synthesis use. One that is not installed has no version. */
export function findTools(): Promise<
  { name: string; version: string | undefined; neededFor: string; install: string }[]
> {
  return Promise.all(
    Object.values(tools).map(async (tool) => {
      const { text } = await banner(tool);
      const version = text?.match(/\d+(\.\d+)+/)?.[0] ?? text;
      return { name: tool.name, version, neededFor: tool.neededFor, install: tool.install };
    }),
  );
}

/** Gives a text that tells this build of the tool from others. */
export async function requireTool(tool: Tool): Promise<string> {
  const { text, complaint } = await banner(tool);
  if (text !== undefined) return text;
  const trouble = complaint === undefined ? "is not on the PATH. " : `does not run:\n${complaint}\n`;
  throw new ToolError(
    `${tool.name} is needed for ${tool.neededFor}, but it ${trouble}Install it with: ${tool.install}`,
  );
}

/** A tool ran to its end, and turned down what it was given. */
export class Rejection extends ToolError {}

/** What tools, and the shells between their stages, say when they cannot write. */
const diskComplaints = {
  ENOSPC: /No space left on device/,
  EDQUOT: /Disk quota exceeded/,
  EFBIG: /File too large|File size limit exceeded|SIGXFSZ|threw signal 25\b|return code 153\b/,
};

/** What they say when a stage is killed or crashes, which is no fault of their input. */
const crashed =
  /^(Killed|Terminated|Aborted|Segmentation fault|Bus error|Illegal instruction)|threw signal|internal (fault|error)|Verilator aborted|return code 1[2-5]\d\b|bad_alloc|out of memory|Cannot allocate memory/im;

/** Icarus names a line without showing it, in a file that the user may never have seen. This adds each line. */
export function quotingSources(messages: string, files: ReadonlyMap<string, string>): string {
  const quoted = new Set<string>();
  return messages.replace(/^(([^\s:]+):(\d+)):.*$/gm, (message, place, file, line) => {
    const source = files.get(file)?.split("\n")[line - 1]?.trim();
    if (!source || quoted.has(place)) return message;
    quoted.add(place);
    return `${message}\n    ${source}`;
  });
}

/** Runs a tool to its end, and gives what it printed. Its temporary files go in `cwd` too. */
export async function runTool({ name }: Tool, args: string[], cwd?: string): Promise<string> {
  const env = { LC_ALL: "C", ...(cwd && { TMPDIR: ".", TMP: ".", TEMP: "." }) };
  const result = await execa(name, args, { cwd, env, reject: false, stdin: "ignore", all: true });
  if (!result.failed) return result.stdout;
  const { all = "", signal, exitCode, shortMessage } = result;
  const said = excerpt(all);
  const [code] = Object.entries(diskComplaints).find(([, words]) => words.test(`${all} ${signal}`)) ?? [];
  if (code) throw Object.assign(new Error(`${name} failed:\n${said}`), { code, syscall: "write" });
  if (signal) throw new ToolError(`${name} was killed by ${signal}${said ? `:\n${said}` : "."}`);
  const rejected = exitCode !== undefined && said !== "" && !crashed.test(all);
  throw new (rejected ? Rejection : ToolError)(`${name} failed:\n${said || shortMessage}`);
}
