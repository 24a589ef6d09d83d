/**
 * Records the bundled traces with `cachesmith trace record`, which has to be built first.
 * Usage: npx jiti scripts/record-traces.ts [PROGRAM...]
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { packagePath } from "../src/package.js";
import { type Program, programs } from "./record-traces.programs.js";

const CACHES = "--through l1-plain --fetch-through l1-plain --set ways=1 --set lineBytes=64";
const FILTERED = `--limit 200000 ${CACHES}`.split(" ");
const UNFILTERED = ["--limit", "110000"];

/** The environment lies on the stack, so a fixed one keeps addresses the same from run to run. */
const ENVIRONMENT = { PATH: "/usr/bin:/bin", LC_ALL: "C", PERL_HASH_SEED: "0" };

async function record(program: Program, name: string, flags: string[]): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "cachesmith-"));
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
  try {
    writeFileSync(join(folder, "input"), program.input());
    await execa(process.execPath, [packagePath("dist", "command", "cachesmith.cjs"), ...words], {
      cwd: folder,
      env: ENVIRONMENT,
      extendEnv: false,
      stdio: ["ignore", "inherit", "pipe"],
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const known = programs.map(({ name }) => name);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : known) {
  const program = programs[known.indexOf(name)];
  if (!program) throw new Error(`There is no program "${name}". The programs are: ${known.join(", ")}.`);
  await record(program, program.name, FILTERED);
  if (program.unfiltered) await record(program, program.unfiltered, UNFILTERED);
}
