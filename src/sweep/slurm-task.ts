// The program of one task of a job array. Its argument is the folder that holds each task's jobs.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize } from "node:v8";
import runJob, { type Job, reasonOf } from "./job.js";

const folder = process.argv[2];
const jobs: Job[] = deserialize(readFileSync(join(folder, `${process.env.SLURM_ARRAY_TASK_ID}.jobs`)));
for (const job of jobs)
  await runJob(job).catch((error) => writeFileSync(join(folder, `${job.key}.failed`), reasonOf(error)));
