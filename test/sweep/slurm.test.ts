import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cachesmith, scratchFolder } from "../support/cli.js";
import { mixedSweep, outputs, startSweep } from "./support.js";

// Mocks cover the logic here. `make test-slurm` runs cluster.slurm.ts against a real Slurm.

const runTasks = `
while [ "\${1#--}" != "$1" ]; do
  case $1 in --array=0-*) last=\${1#*0-} ;; --chdir=*) cd "\${1#*=}" ;; esac
  shift
done
task=0
while [ $task -le $last ]; do
  if [ $task = "$DYING_TASK" ]; then echo "out of memory"; else SLURM_ARRAY_TASK_ID=$task /bin/sh "$@"; fi >$task.log 2>&1
  task=$((task + 1))
done
echo "41;cluster"`;

/** A folder with a sweep, and tools that log their calls and are all that is on the PATH. */
function cluster(scripts = {}, env = {}) {
  const tools = {
    scontrol: "echo 'MaxArraySize  = 3'",
    sbatch: runTasks,
    squeue: "",
    scancel: "",
    ...scripts,
  };
  const files = Object.entries(tools).map(([name, body]) => [
    `bin/${name}`,
    `#!/bin/sh\necho "${name} $*" >>"$CALLS"\n${body}\n`,
  ]);
  const cwd = scratchFolder({ "s.yaml": mixedSweep, ...Object.fromEntries(files) });
  for (const [name] of files) chmodSync(join(cwd, name), 0o755);
  const options = { cwd, env: { PATH: join(cwd, "bin"), CALLS: join(cwd, "calls"), ...env } };
  return { cwd, options, calls: () => readFileSync(join(cwd, "calls"), "utf8") };
}

const onSlurm = ["s.yaml", "--executor", "slurm", "--out", "it's out"];

test("an array within MaxArraySize writes the bytes of a local sweep, and a second one does only what failed", async () => {
  const { cwd, options, calls } = cluster();
  const local = await cachesmith(["sweep", "s.yaml", "--out", "local"], { cwd });
  const remote = await cachesmith(["sweep", ...onSlurm], options);
  expect(remote.stdout).toBe(local.stdout);
  expect(outputs(join(cwd, "it's out"))).toEqual(outputs(join(cwd, "local")));
  expect(calls()).toContain("--array=0-2 ");
  expect((await cachesmith(["sweep", ...onSlurm, "--jobs", "1"], options)).stderr).toContain(
    "6 stored, 6 to do",
  );
  expect(calls()).toContain("--array=0-0 ");
});

test("max_array_tasks bounds the array too, and a task that dies fails only its own points", async () => {
  const scontrol = "echo 'MaxArraySize = 1001'; echo 'SchedulerParameters = defer,max_array_tasks=5'";
  const { options, calls } = cluster({ scontrol }, { DYING_TASK: "4" });
  const { status, stdout } = await cachesmith(["sweep", ...onSlurm, "--json"], options);
  const { points, failed } = JSON.parse(stdout);
  expect(calls()).toContain("--array=0-4 ");
  expect([status, points.map(({ id }) => id)]).toEqual([3, [1, 2]]);
  expect(failed[0]).toMatchObject({ id: 3, reason: "Slurm task 41_4 ended early. out of memory" });
});

test("a failed poll is tried again, and Ctrl-C cancels the job", async () => {
  const squeue = `[ -n "$SQUEUE_PARTITION" ] && exit
[ -e polled ] || { echo >polled; exit 1; }
echo PENDING Priority`;
  const { options, calls } = cluster({ sbatch: "echo 41", squeue }, { SQUEUE_PARTITION: "other" });
  const { child } = await startSweep(onSlurm, "Waiting in the queue: Priority", options);
  child.kill("SIGINT");
  expect((await child).exitCode).toBe(130);
  expect(calls()).toContain(`scancel --name=${/--job-name=(\S+)/.exec(calls())[1]}\n`);
});

test.each([
  [{ sbatch: "echo 'invalid account' >&2; exit 1" }, {}, "sbatch failed: invalid account"],
  [{ scontrol: "echo 'MaxArraySize = 0'" }, {}, "allows no job arrays"],
  [{}, { PATH: "/nonexistent" }, "scontrol is needed for --executor slurm"],
])("a cluster that cannot take the job says why (%#)", async (scripts, env, message) => {
  const { status, stderr } = await cachesmith(["sweep", ...onSlurm], cluster(scripts, env).options);
  expect([status, stderr]).toEqual([3, expect.stringContaining(message)]);
});
