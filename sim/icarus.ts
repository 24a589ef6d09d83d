import { readFile } from "node:fs/promises";
import { benchPath } from "./bench.js";
import { cachedBuild } from "./build-cache.js";
import type { Job } from "./simulator.js";
import { requireTool, runTool, simulatorTools, tools } from "./tools.js";

/** A program for vvp ends with the number of its source files, and then their names. */
function isWhole(program: string): boolean {
  const [count, ...names] = program.slice(program.lastIndexOf("\n:file_names ") + 1).split(";\n");
  return count === `:file_names ${names.length - 1}`;
}

export async function icarus(job: Job): Promise<string[]> {
  const versions = await Promise.all(simulatorTools.icarus.map(requireTool));
  const sources = new Map(job.verilog).set("tb_clock.v", await readFile(benchPath("icarus_clock.v"), "utf8"));
  const product = "bench.vvp";
  const flags = ["-g2005", "-s", "cachesmith_tb_clock", "-o", product];
  const program = await cachedBuild({
    product,
    sources,
    recipe: [versions, flags],
    isWhole,
    again: job.rebuild,
    make(folder) {
      job.onBuild();
      return runTool(tools.iverilog, [...flags, ...sources.keys()], folder).catch(job.onVerilogError);
    },
  });
  // vvp takes a signal for a $stop. With -N, that ends it with a failing status.
  return [tools.vvp.name, "-N", program, ...(job.wave ? ["+wave"] : [])];
}
