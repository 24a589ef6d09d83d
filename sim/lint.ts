import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { ToolError } from "../src/common/errors.js";
import type { SimulatorName } from "./simulator.js";
import { quotingSources, requireTool, tools } from "./tools.js";

const linters = {
  verilator: { tool: tools.verilator, flags: ["--lint-only", "-Wall", "--default-language", "1364-2005"] },
  icarus: { tool: tools.iverilog, flags: ["-g2005", "-Wall", "-t", "null"] },
};

const shownLines = 40;

/** What a simulator holds against these files, among which is files.f. Nothing if they are clean. */
export async function lint(
  simulator: SimulatorName,
  files: ReadonlyMap<string, string>,
): Promise<string | undefined> {
  const { tool, flags } = linters[simulator];
  await requireTool(tool);
  const cwd = await mkdtemp(join(tmpdir(), "cachesmith-"));
  try {
    await Promise.all([...files].map(([name, text]) => writeFile(join(cwd, name), text)));
    const options = { cwd, reject: false, stdin: "ignore", all: true } as const;
    const { exitCode, all, shortMessage } = await execa(tool.name, [...flags, "-f", "files.f"], options);
    if (exitCode === undefined) throw new ToolError(`${tool.name} failed:\n${shortMessage}`);
    // Newer Verilators report on their own work even when all is well, and fail on any warning.
    const isClean = exitCode === 0 && (simulator === "verilator" || all === "");
    if (isClean) return undefined;
    return quotingSources(all.split("\n").slice(0, shownLines).join("\n"), files) || shortMessage;
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}
