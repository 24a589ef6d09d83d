// Compiles the innermost loops, which are AssemblyScript, to WebAssembly.
import { existsSync, readFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const KERNELS = ["columns", "hits"];
/** They allocate nothing: each works in a memory that its caller makes and fills. */
const OPTIONS = ["-O3", "--runtime", "stub", "--importMemory", "--noExportMemory", "--enable", "simd"];

/** An import is written with .js, as TypeScript wants it. asc adds .ts to that. */
function readFile(name) {
  const path = name.replace(/\.js\.ts$/, ".ts");
  return existsSync(path) ? readFileSync(path, "utf8") : null;
}

for (const name of KERNELS) {
  const words = [`kernels/${name}.ts`, "--outFile", `dist/kernels/${name}.wasm`, ...OPTIONS];
  const { error } = await asc.main(words, { stderr: process.stderr, readFile });
  if (error) process.exit(1);
}
