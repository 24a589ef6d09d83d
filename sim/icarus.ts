import { readFile } from "node:fs/promises";
import { benchPath } from "./bench.js";
import { cachedBuild } from "./build-cache.js";
import type { Job } from "./simulator.js";
import { requireTool, runTool, tools } from "./tools.js";

export async function icarus(job: Job): Promise<string[]> {
  const versions = await Promise.all([requireTool(tools.iverilog), requireTool(tools.vvp)]);
  const sources = new Map(job.verilog).set("tb_clock.v", await readFile(benchPath("icarus_clock.v"), "utf8"));
  const product = "bench.vvp";
  const flags = ["-g2005", "-s", "cachesmith_tb_clock", "-o", product];
  const program = await cachedBuild({
    product,
    sources,
    recipe: [versions, flags],
    make(folder) {
      job.onBuild();
      return runTool(tools.iverilog, [...flags, ...sources.keys()], folder).catch(job.onVerilogError);
    },
  });
  return [tools.vvp.name, "-n", program, ...(job.wave ? ["+wave"] : [])];
}
