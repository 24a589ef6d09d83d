import { join } from "node:path";
import { execa } from "execa";
import { beforeAll, expect, test } from "vitest";
import { fixedSweep, modelOnly } from "../plugins/support.js";
import { cachesmith, scratchFolder } from "../support/cli.js";
import { mixedSweep, outputs, startSweep } from "./support.js";

const onSlurm = ["s.yaml", "--executor", "slurm", "--out", "on the cluster"];

beforeAll(() => {
  if (!process.env.SLURM_CONF?.includes("cachesmith-slurm-"))
    throw new Error("These tests submit jobs, so they need their own Slurm. Run: make test-slurm");
});

test("twelve runs fit an array of four, and give the bytes of a local sweep", async () => {
  const cwd = scratchFolder({ "s.yaml": mixedSweep });
  const local = await cachesmith(["sweep", "s.yaml", "--out", "local"], { cwd });
  const remote = await cachesmith(["sweep", ...onSlurm], { cwd, env: { SQUEUE_STATES: "all" } });
  expect(remote.stderr).toMatch(/12 to do\nSubmitted Slurm job \d+, an array of 4 tasks/);
  expect(remote.stdout).toContain("3 designs run, 3 failed");
  expect([remote.status, remote.stdout]).toEqual([local.status, local.stdout]);
  expect(outputs(join(cwd, "on the cluster"))).toEqual(outputs(join(cwd, "local")));
});

test("the nodes load a plug-in", async () => {
  const cwd = scratchFolder({ ...modelOnly, "s.yaml": fixedSweep });
  await cachesmith(["sweep", "s.yaml", "--out", "local"], { cwd });
  expect((await cachesmith(["sweep", ...onSlurm], { cwd })).status).toBe(0);
  expect(outputs(join(cwd, "on the cluster"))).toEqual(outputs(join(cwd, "local")));
});

test("Ctrl-C takes the job out of the queue", async () => {
  const options = { cwd: scratchFolder({ "s.yaml": mixedSweep }), env: { SBATCH_PARTITION: "closed" } };
  const queue = async () => (await execa("squeue", ["--noheader", "--all"])).stdout;
  const { child } = await startSweep(onSlurm, "Waiting in the queue: PartitionDown", options);
  expect(await queue()).toContain("closed");
  child.kill("SIGINT");
  expect((await child).exitCode).toBe(130);
  expect(await queue()).toBe("");
});

test("a job that Slurm turns down is a failed tool", async () => {
  const options = { cwd: scratchFolder({ "s.yaml": mixedSweep }), env: { SBATCH_PARTITION: "none" } };
  const { status, stderr } = await cachesmith(["sweep", ...onSlurm], options);
  expect([status, stderr]).toEqual([3, expect.stringMatching(/sbatch failed: .*invalid partition/)]);
});
