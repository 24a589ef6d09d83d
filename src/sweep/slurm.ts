import { randomUUID } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { serialize } from "node:v8";
import { execa } from "execa";
import { ToolError } from "../common/errors.js";
import { packagePath } from "../common/package.js";
import { plural } from "../report/format.js";
import { type Execution, type Job, reasonOf } from "./job.js";
import { countStored, readEntry } from "./store.js";

/** Each task counts against a user's limit of queued jobs, and most runs take only seconds. */
const defaultTasks = 100;
/** Every poll is a call to the cluster's one controller, so they thin out. */
const pollMs = { first: 250, growth: 1.3, longest: 30_000 };
/** A busy controller drops a call now and then. */
const failedPollsAllowed = 5;

/** The user's, without the settings that would hide our job from squeue and scancel, or make sbatch wait. */
function environment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !/^(SQUEUE_|SCANCEL_|SBATCH_WAIT$)/.test(name));
  const { SBATCH_CLUSTERS } = process.env;
  return { ...Object.fromEntries(kept), ...(SBATCH_CLUSTERS && { SLURM_CLUSTERS: SBATCH_CLUSTERS }) };
}

async function slurm(tool: string, words: readonly string[]): Promise<string> {
  const result = await execa(tool, words, {
    reject: false,
    stdin: "ignore",
    env: environment(),
    extendEnv: false,
  });
  if (!result.failed) return result.stdout;
  if (result.code === "ENOENT") {
    throw new ToolError(
      `${tool} is needed for --executor slurm, but it is not on the PATH. Run the sweep on a cluster's login node.`,
    );
  }
  throw new ToolError(`${tool} failed: ${result.stderr.trim() || result.shortMessage}`);
}

/** MaxArraySize bounds the indices, which start at 0. A site may bound their number further. */
async function largestArray(): Promise<number> {
  const config = await slurm("scontrol", ["show", "config"]);
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(config)?.[1] ?? 0);
  if (size === 0)
    throw new ToolError("This cluster allows no job arrays: scontrol shows no MaxArraySize above 0.");
  return Math.min(size, Number(/\bmax_array_tasks=(\d+)/.exec(config)?.[1] ?? size));
}

/** Gives the job's id. The script only runs its arguments, so that no path needs quoting. */
async function submit(name: string, folder: string, tasks: number): Promise<string> {
  const script = join(folder, "task.sh");
  writeFileSync(script, '#!/bin/sh\nexec "$@"\n');
  const reply = await slurm("sbatch", [
    ...["--parsable", `--job-name=${name}`, `--array=0-${tasks - 1}`, "--ntasks=1"],
    ...[`--chdir=${folder}`, "--output=%a.log", "--error=%a.log"],
    ...[script, process.execPath, packagePath("dist", "src", "sweep", "slurm-task.js"), folder],
  ]);
  const id = /^(\d+)(;.*)?$/m.exec(reply)?.[1];
  if (!id) throw new ToolError(`sbatch gave no job id, but: ${reply.trim()}`);
  return id;
}

/** Until no task is left in the queue. `onPoll` hears the state and reason of each that is. */
async function waitFor(
  name: string,
  onPoll: (states: string[]) => void,
  signal?: AbortSignal,
): Promise<void> {
  const words = ["--noheader", "--all", "--me", `--name=${name}`, "--format=%T %r"];
  for (let wait = pollMs.first, failed = 0; ; wait = Math.min(wait * pollMs.growth, pollMs.longest)) {
    await sleep(wait, undefined, { signal });
    try {
      const queue = (await slurm("squeue", words)).replace(/^CLUSTER:.*/gm, "").trim();
      if (queue === "") return;
      failed = 0;
      onPoll(queue.split("\n"));
    } catch (error) {
      if (++failed > failedPollsAllowed) throw error;
    }
  }
}

/** Why a job has no result: its own error, or the end of the log of a task that died. */
function failureOf({ key, workspace: { scratch } }: Job, task: number, id: string): string {
  const [own, log] = [`${key}.failed`, `${task}.log`].map((name) =>
    existsSync(join(scratch, name)) ? readFileSync(join(scratch, name), "utf8") : undefined,
  );
  const said =
    log === undefined
      ? "It left no log: it was cancelled, or its node does not see the store."
      : log.trim().split("\n").slice(-8).join("\n");
  return own ?? `Slurm task ${id}_${task} ended early. ${said}`.trim();
}

/** Deals the jobs out to the tasks of one job array, and waits for it. It never outlives a sweep that is stopped. */
export async function runOnSlurm(jobs: readonly Job[], execution: Execution): Promise<Map<string, string>> {
  const { jobs: wanted = defaultTasks, signal, onProgress, onDone } = execution;
  const { store, scratch } = jobs[0].workspace;
  const keys = jobs.map(({ key }) => key);
  const tasks = Math.min(jobs.length, wanted, await largestArray());
  for (let task = 0; task < tasks; task++)
    writeFileSync(
      join(scratch, `${task}.jobs`),
      serialize(jobs.filter((_, index) => index % tasks === task)),
    );

  // A name of its own finds the job even if sbatch is interrupted before it gives the id.
  const name = `cachesmith-${randomUUID()}`;
  const told = new Set(["PENDING None"]);
  const onPoll = (states: string[]): void => {
    onDone(countStored(store, keys));
    if (told.has(states[0]) || !states.every((state) => state.startsWith("PENDING"))) return;
    told.add(states[0]);
    onProgress?.(`Waiting in the queue: ${states[0].replace("PENDING ", "")}`);
  };
  let id: string;
  try {
    signal?.throwIfAborted();
    id = await submit(name, scratch, tasks);
    onProgress?.(`Submitted Slurm job ${id}, an array of ${plural(tasks, "task")}`);
    await waitFor(name, onPoll, signal);
  } catch (error) {
    await slurm("scancel", [`--name=${name}`]).catch((failure) =>
      onProgress?.(`${reasonOf(failure)} If the job is queued, end it with: scancel --name=${name}`),
    );
    throw error;
  }
  onDone(countStored(store, keys));
  // As in the store, a listing refreshes a network file system's view.
  readdirSync(scratch);
  return new Map(
    jobs.flatMap((job, index) =>
      readEntry(store, job.key) ? [] : [[job.key, failureOf(job, index % tasks, id)]],
    ),
  );
}
