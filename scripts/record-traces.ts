/**
 * Records the bundled traces with `cachesmith trace record`, which has to be built first.
 * Usage: npx jiti scripts/record-traces.ts [PROGRAM...]
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { packagePath } from "../src/common/package.js";
import { type Program, programs } from "./record-traces.programs.js";
import { ENVIRONMENT } from "./workloads/environment.js";
import { recordThreads } from "./workloads/threads.js";

const CACHES = "--through l1-plain --fetch-through l1-plain --set ways=1 --set lineBytes=64";
const FILTERED = `--limit 200000 ${CACHES}`.split(" ");
const UNFILTERED = ["--limit", "110000"];

async function record(program: Program, name: string, flags: string[], folder: string): Promise<void> {
  const out = packagePath("traces", `${name}.trace.gz`);
  const words = [
    "trace",
    "record",
    out,
    "--skip",
    String(program.skip),
    ...flags,
    "--",
    ...program.command(),
  ];
  writeFileSync(join(folder, "input"), program.input());
  await execa(process.execPath, [packagePath("dist", "command", "cachesmith.cjs"), ...words], {
    cwd: folder,
    env: ENVIRONMENT,
    extendEnv: false,
    stdio: ["ignore", "inherit", "pipe"],
  });
}

const known = [...programs.map(({ name }) => name), "threads"];
for (const name of process.argv.length > 2 ? process.argv.slice(2) : known) {
  if (!known.includes(name))
    throw new Error(`There is no program "${name}". The programs are: ${known.join(", ")}.`);
  const program = programs.find((each) => each.name === name);
  const folder = mkdtempSync(join(tmpdir(), "cachesmith-"));
  try {
    await (program ? record(program, name, FILTERED, folder) : recordThreads(folder));
    if (program?.unfiltered) await record(program, program.unfiltered, UNFILTERED, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
