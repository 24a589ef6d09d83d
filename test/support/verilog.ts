import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { deriveDesign } from "../../src/config/design.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { emitVerilog } from "../../src/emit/verilog.js";

export const verilogOf = (config) => emitVerilog(deriveDesign(resolveConfig(config)));

/** A folder that holds these files until the test ends. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "cachesmith-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  return folder;
}
