import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { onTestFinished } from "vitest";
import { packagePath } from "../../src/common/package.js";

export const cliPath = packagePath("dist", "command", "cachesmith.cjs");

/** Runs the built CLI. It does not throw on a status other than 0. */
export async function cachesmith(
  words: string[],
  options: { cwd?: string; input?: string; env?: Record<string, string> } = {},
): Promise<{ status: number | undefined; stdout: string; stderr: string }> {
  const { exitCode, stdout, stderr } = await execa(process.execPath, [cliPath, ...words], {
    reject: false,
    input: "",
    ...options,
  });
  return { status: exitCode, stdout, stderr };
}

/** A folder that holds these files until the test ends. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "cachesmith-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function scratchFile(name: string, content: string | Uint8Array): string {
  return join(scratchFolder({ [name]: content }), name);
}
