import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { Piscina } from "piscina";
import { packagePath } from "../common/package.js";
import { type Execution, type Job, reasonOf } from "./job.js";

/** Runs the jobs on a pool of threads. A worker that dies fails its own job, and is replaced. */
export async function runLocally(
  jobs: readonly Job[],
  { jobs: workers = availableParallelism(), signal, onDone }: Execution,
): Promise<Map<string, string>> {
  const threads = Math.min(workers, jobs.length);
  const pool = new Piscina<Job, void>({
    filename: pathToFileURL(packagePath("dist", "src", "sweep", "job.js")).href,
    minThreads: threads,
    maxThreads: threads,
  });
  const stop = (): void => void pool.destroy();
  signal?.addEventListener("abort", stop);
  const failures = new Map<string, string>();
  let done = 0;
  try {
    await Promise.all(
      jobs.map(async (job) => {
        await pool.run(job).catch((error) => failures.set(job.key, reasonOf(error)));
        signal?.throwIfAborted();
        onDone(++done);
      }),
    );
  } finally {
    signal?.removeEventListener("abort", stop);
    await pool.destroy();
  }
  return failures;
}
