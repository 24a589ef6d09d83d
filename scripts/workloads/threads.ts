/** Makes threads-l1, the bundled trace that has every field. */
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { execa } from "execa";
import { packagePath } from "../../src/common/package.js";
import { ENVIRONMENT } from "./environment.js";

const RECORDS = 12_000;

/** Marks the last read or write that starts in each 64-byte line. */
function withHints(lines: string[]): string[] {
  const last = new Map<bigint, number>();
  for (const [index, line] of lines.entries())
    if (/^[rw] /.test(line)) last.set(BigInt(`0x${line.split(" ")[1]}`) / 64n, index);
  const marked = new Set(last.values());
  return lines.map((line, index) => (marked.has(index) ? `${line} hint=last` : line));
}

export async function recordThreads(folder: string): Promise<void> {
  const run = execa({ cwd: folder, env: ENVIRONMENT, extendEnv: false, lines: true });
  const trace = async (words: string): Promise<string[]> =>
    (
      await run(process.execPath, [
        packagePath("dist", "command", "cachesmith.cjs"),
        "trace",
        ...words.split(" "),
      ])
    ).stdout;
  await run("cc", [
    "-O2",
    "-static",
    "-pthread",
    packagePath("scripts", "workloads", "threads.c"),
    "-o",
    "threads",
  ]);
  await trace("record whole.cst --with values,branches,displacements -- ./threads");
  const whole = await trace("convert whole.cst -");
  const before = whole.slice(
    0,
    whole.findIndex((line) => line.includes("core=1")),
  );
  const skip = before.filter((line) => line.startsWith("i ")).length;
  const lines = withHints(await trace(`convert whole.cst - --skip ${skip} --limit ${RECORDS}`));
  writeFileSync(
    packagePath("traces", "threads-l1.trace.gz"),
    gzipSync(`${lines.join("\n")}\n`, { level: 9 }),
  );
}
