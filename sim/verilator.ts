import { readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { benchPath } from "./bench.js";
import { cachedBuild } from "./build-cache.js";
import type { Job } from "./simulator.js";
import { requireTool, runTool, simulatorTools, tools } from "./tools.js";

const benchUncovered = '`verilator_config\ncoverage_off -file "tb_*"\n';

const verilatorFlags = [
  ...["--cc", "--prefix", "Vbench", "--top-module", "cachesmith_tb", "--Mdir", "model", "--no-timing"],
  ...["--x-assign", "unique", "--x-initial", "unique", "-Wno-fatal", "-Wno-lint", "-Wno-style"],
  // As locals, the wide temporaries of every function would be zeroed in every cycle.
  "-fno-localize",
];

/** The C++ compiler, set up for Verilator's headers. Verilator's makefiles cannot work in a path with spaces. */
interface Toolchain {
  versions: string[];
  flags: string[];
}

/** Asking the tools takes as long as a short run, so their answers are kept while the PATH stays the same. */
let installed: { path: string | undefined; versions: string[]; include: string } | undefined;

async function findToolchain({ wave, coverage }: Job): Promise<Toolchain> {
  const path = process.env.PATH;
  if (!installed || installed.path !== path) {
    const versions = await Promise.all(simulatorTools.verilator.map(requireTool));
    const root = await runTool(tools.verilator, ["--getenv", "VERILATOR_ROOT"]);
    installed = { path, versions, include: join(root, "include") };
  }
  const { versions, include } = installed;
  const defines = ["VL_TIME_CONTEXT", `VM_TRACE=${Number(wave)}`, `VM_TRACE_VCD=${Number(wave)}`];
  if (coverage) defines.push("VM_COVERAGE=1");
  const flags = ["-std=gnu++17", "-w", "-pthread", "-I", include, "-I", join(include, "vltstd")];
  return { versions, flags: [...flags, ...defines.map((define) => `-D${define}`)] };
}

function including(files: string[]): string {
  return files.map((file) => `#include "${file}"\n`).join("");
}

/** Compiles something that does not depend on the design, once for all designs. */
function shared(toolchain: Toolchain, product: string, text: string, flags: string[]): Promise<string> {
  const args = [...toolchain.flags, ...flags, "shared.cpp", "-o", product];
  return cachedBuild({
    product,
    sources: new Map([["shared.cpp", text]]),
    recipe: [toolchain.versions, args],
    make: (folder) => runTool(tools.compiler, args, folder),
  });
}

export async function verilator(job: Job): Promise<string[]> {
  const toolchain = await findToolchain(job);
  const optimisation = job.optimise ? "-O1" : "-O0";
  const flags = [
    ...verilatorFlags,
    ...(job.wave ? ["--trace"] : []),
    ...(job.coverage ? ["--coverage-line"] : []),
  ];
  const runtimeFiles = [
    "verilated.cpp",
    "verilated_threads.cpp",
    ...(job.wave ? ["verilated_vcd_c.cpp"] : []),
    ...(job.coverage ? ["verilated_cov.cpp"] : []),
  ];
  const prelude = including(["verilated.h", ...(job.coverage ? ["verilated_cov.h"] : [])]);
  const product = "bench";
  const { probe } = job;
  const inputs = new Map([
    ...(probe ? [["probe.vlt", probe.config] as const] : []),
    ...(job.coverage ? [["coverage.vlt", benchUncovered] as const] : []),
    ...job.verilog,
  ]);

  async function make(folder: string): Promise<void> {
    job.onBuild();
    await runTool(tools.verilator, [...flags, ...inputs.keys()], folder).catch(job.onVerilogError);
    // As one translation unit, the model has Verilator's headers read only once.
    const model = (await readdir(join(folder, "model"))).filter((name) => name.endsWith(".cpp")).sort();
    await writeFile(join(folder, "all.cpp"), `#include <prelude.h>\n${including([...model, "main.cpp"])}`);
    await writeFile(join(folder, "prelude.h"), prelude);
    const [runtime, header] = await Promise.all([
      shared(toolchain, "runtime.o", including(runtimeFiles), ["-O1", "-c"]),
      // GCC takes this in place of prelude.h. Other compilers pass over it.
      shared(toolchain, "prelude.h.gch", prelude, [optimisation, "-x", "c++-header"]),
    ]);
    const probing = probe ? ["-DPROBE", await shared(toolchain, "probe.o", probe.source, ["-O2", "-c"])] : [];
    const search = ["-I", dirname(header), "-I", ".", "-I", "model"];
    await runTool(
      tools.compiler,
      [...search, ...toolchain.flags, optimisation, "all.cpp", runtime, ...probing, "-o", product],
      folder,
    );
  }

  const program = await cachedBuild({
    product,
    sources: new Map(inputs).set("main.cpp", await readFile(benchPath("verilator_main.cpp"), "utf8")),
    recipe: [toolchain, flags, optimisation, runtimeFiles, probe?.source],
    again: job.rebuild,
    make,
  });
  const command = job.coverage ? [program, `+coverage=${job.coverage}`] : [program];
  if (job.quiet) return [...command, "+verilator+rand+reset+0"];
  // Every register starts at random. Verilator's seed is a positive 32-bit integer.
  return [...command, "+verilator+rand+reset+2", `+verilator+seed+${((job.seed >>> 0) % 0x7ffffffe) + 1}`];
}
