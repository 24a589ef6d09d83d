import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Design, deriveDesign } from "../src/config/design.js";
import { resolveConfig } from "../src/config/resolve.js";
import type { Keys } from "../src/contracts/samples.js";
import { emitVerilog } from "../src/emit/verilog.js";

/** A cache under verification. */
export interface Subject {
  name: string;
  design: Design;
  /** File name to text, with files.f. */
  files: Map<string, string>;
}

export function subjectOf(name: string, config: Keys): Subject {
  const design = deriveDesign(resolveConfig(config));
  return { name, design, files: emitVerilog(design) };
}

export function verilogFiles({ files }: Subject): string[] {
  return [...files.keys()].filter((name) => name.endsWith(".v"));
}

/** Does some work in a folder that holds these files, and removes it afterwards. */
export async function inFolder<Result>(
  files: Iterable<readonly [string, string]>,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), "cachesmith-verify-"));
  try {
    await Promise.all([...files].map(([name, text]) => writeFile(join(folder, name), text)));
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
