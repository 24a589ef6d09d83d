import { readFileSync } from "node:fs";
import { ToolError } from "./errors.js";
import { packagePath } from "./package.js";

const PAGE_BYTES = 1 << 16;

/** A running copy of a file of `kernels/`: its functions, and the memory in which they work. */
export interface Kernel<Functions> {
  readonly functions: Functions;
  readonly memory: ArrayBuffer;
}

const modules = new Map<string, WebAssembly.Module>();

function moduleOf(name: string): WebAssembly.Module {
  const module =
    modules.get(name) ?? new WebAssembly.Module(readFileSync(packagePath("dist", "kernels", `${name}.wasm`)));
  modules.set(name, module);
  return module;
}

function reserve(bytes: number): WebAssembly.Memory {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new ToolError(
      "Node cannot reserve address space for WebAssembly. Raise ulimit -v, or set NODE_OPTIONS=--disable-wasm-trap-handler.",
    );
  }
}

/** Each copy has a memory of its own, which starts as zeros. */
export function startKernel<Functions>(name: string, bytes: number): Kernel<Functions> {
  const memory = reserve(bytes);
  const { exports } = new WebAssembly.Instance(moduleOf(name), { env: { memory } });
  return { functions: exports as Functions, memory: memory.buffer };
}
