#!/usr/bin/env node
// Runs the bundle of main.ts from bytecode that the build has saved, since compiling it takes longer than a short run.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** Until the bundle has a handler of its own. Node would end with status 1, which means a difference. */
function failToStart(error: Error): void {
  console.error(`error: cachesmith cannot start: ${error.message}`);
  process.exit(3);
}
process.on("uncaughtException", failToStart);

const filename = join(__dirname, "bundle.js");
/** Bytecode suits only the Node that made it. Any other compiles the bundle anew. */
const bytecode = join(__dirname, `${process.version}-${process.platform}-${process.arch}.bytecode`);
const script = new Script(readFileSync(filename, "latin1"), {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});

export const usesBytecode = script.cachedDataRejected === false;

/** Keeps every function that has been compiled so far. */
export function saveBytecode(): void {
  writeFileSync(bytecode, script.createCachedData());
}

script.runInThisContext()(require, filename);
process.off("uncaughtException", failToStart);
