/**
 * Records the workloads that the cache folder lacks, or those of the programs named even if it has them.
 * Usage: npx jiti scripts/record-workloads.ts [PROGRAM...]
 */
import {
  createWriteStream,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { execa } from "execa";
import { onExit } from "signal-exit";
import { packagePath } from "../src/common/package.js";
import { type Batch, Op } from "../src/trace/batch.js";
import { checkValues } from "../src/trace/memory-image.js";
import { readTrace } from "../src/trace/open.js";
import { encodeBinary } from "../src/trace/output/encode.js";
import { Census } from "../src/trace/summary.js";
import { recordedWorkload, type Workload, workloadFile, workloads } from "../src/trace/workloads.js";
import { ENVIRONMENT } from "./workloads/environment.js";
import { recipes } from "./workloads/recipes.js";

/** By level, in instructions. The first level's short window lies in the middle of the second's. */
const WINDOWS = {
  1: { skip: 250_000_000, length: 5_000_000, flags: "--with values,branches,displacements" },
  2: {
    skip: 100_000_000,
    length: 300_000_000,
    flags: "--with values --through l1-plain --fetch-through l1-plain --set lineBytes=64",
  },
};

/** The records of the window's instructions, which are the fetches of a first level and the gaps of a second. */
async function* windowOf(
  batches: AsyncIterable<Batch>,
  { level }: Workload,
  census: Census,
): AsyncIterable<Batch> {
  let left = WINDOWS[level].length;
  for await (const batch of batches) {
    let count = 0;
    while (count < batch.count && left > 0) {
      left -= level === 1 ? Number(batch.op[count] === Op.Fetch) : batch.gap[count];
      count++;
    }
    batch.count = count;
    census.add(batch);
    yield batch;
    if (left <= 0) return;
  }
  throw new Error(
    `The program ends ${left} instructions too soon. Give it more input in scripts/workloads/recipes.ts.`,
  );
}

async function record(workload: Workload, folder: string, draft: string): Promise<Census> {
  const { skip, flags } = WINDOWS[workload.level];
  const recipe = recipes[workload.program];
  writeFileSync(join(folder, "input"), recipe.input());
  const words = [...`trace record - --to binary --skip ${skip} ${flags} --`.split(" "), ...recipe.command()];
  const recorder = execa(process.execPath, [packagePath("dist", "command", "cachesmith.cjs"), ...words], {
    cwd: folder,
    env: ENVIRONMENT,
    extendEnv: false,
    stdin: "ignore",
    buffer: { stdout: false },
    reject: false,
  });
  const census = new Census();
  try {
    const trace = await readTrace({ name: workload.name, open: () => recorder.stdout }, { format: "binary" });
    const batches = checkValues(windowOf(trace.batches, workload, census), trace);
    await pipeline(encodeBinary(batches), createGzip(), createWriteStream(draft));
  } catch (error) {
    recorder.kill();
    throw new Error(`${workload.name}: ${(error as Error).message}\n${(await recorder).stderr}`);
  }
  recorder.kill();
  await recorder;
  return census;
}

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(recipes, name));
if (unknown)
  throw new Error(`There is no program "${unknown}". The programs are: ${Object.keys(recipes).join(", ")}.`);

for (const workload of workloads) {
  if (named.length > 0 ? !named.includes(workload.program) : recordedWorkload(workload.name)) continue;
  const file = workloadFile(workload.name);
  const [folder, draft] = [mkdtempSync(join(tmpdir(), "cachesmith-")), `${file}.${process.pid}.part`];
  const clear = (): void => {
    for (const path of [folder, draft]) rmSync(path, { recursive: true, force: true });
  };
  const forget = onExit(clear);
  mkdirSync(dirname(file), { recursive: true });
  const { records } = await record(workload, folder, draft);
  renameSync(draft, file);
  forget();
  clear();
  console.log(
    `${workload.name}: ${records.toLocaleString("en-US")} records, ${Math.round(statSync(file).size / 1e6)} MB`,
  );
}
console.log(`The workloads are in ${dirname(workloadFile(""))}.`);
