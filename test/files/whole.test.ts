import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { draftPath } from "../../src/files/drafts.js";
import { convertTrace, generate, sweep } from "../../src/index.js";
import { cliPath } from "../support/cli.js";
import { project, shell, snapshot, trace } from "./support.js";

const drafts = (folder) => readdirSync(folder).filter((name) => name.endsWith(".part"));

/** A conversion that is half way, and waits for more input. */
async function halfWay(cwd) {
  const child = execa(process.execPath, [cliPath, "trace", "convert", "-", "a.trace"], {
    cwd,
    reject: false,
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.on("error", () => {}).write("w 8 4\n".repeat(20_000));
  const written = () => drafts(cwd).some((name) => readFileSync(join(cwd, name)).length > 0);
  await expect.poll(written, { timeout: 60_000 }).toBe(true);
  return { child };
}

const fullDisk = { status: 3, stderr: expect.stringMatching(/cannot be written: the disk mounted on \//) };

// A limit of 512 bytes to a file stands in for a full disk, which only root could mount.
test.each([
  ["", "trace convert gcc a.trace"],
  ["", "trace convert gcc new/x.cst.gz"],
  ["", "compare c.yaml c.yaml --trace a.trace --html x.html"],
  ["", "power c.yaml a.trace --accelergy x --mcpat x.xml"],
  ["", "generate c.yaml --out new/rtl"],
  ["cs generate c.yaml --out rtl", "generate c.yaml --set ways=4 --out rtl"],
  ["cs sweep s.yaml --out o", "sweep s.yaml --out o --max-slowdown 1%"],
  ["cs sweep s.yaml --out o && sed -i s/2]/4]/ s.yaml", "sweep s.yaml --out o"],
  ["cs sweep s.yaml --out o && sed -i s/a.trace/gcc/ s.yaml", "sweep s.yaml --out o"],
])("with no room, nothing changes and the disk is named: %s; %s", async (before, command) => {
  const cwd = project();
  expect(await shell(cwd, before)).toMatchObject({ status: 0 });
  const found = snapshot(cwd);
  expect(await shell(cwd, `set -o posix; ulimit -f 1; cs ${command}`)).toMatchObject(fullDisk);
  expect(snapshot(cwd)).toEqual(found);
});

test
  .runIf(process.platform === "linux")
  .each([
    "trace convert a.trace /dev/full",
    "trace convert a.trace - > /dev/full",
    "power c.yaml a.trace --mcpat x.xml --csv /dev/full",
    "cosim c.yaml a.trace --sim icarus --wave /dev/full",
  ])("a full device fails %s, and no other output appears", async (command) => {
  const cwd = project();
  const found = snapshot(cwd);
  expect(await shell(cwd, `cs ${command}`)).toMatchObject(fullDisk);
  expect(snapshot(cwd)).toEqual(found);
});

test.each(["trace convert bad.trace new/x.trace.gz", "cosim c.yaml bad.trace --sim icarus --wave x.vcd"])(
  "an error half way leaves nothing: %s",
  async (command) => {
    const cwd = project({ "bad.trace": `${trace.repeat(2000)}bad\n`, "x.vcd": "$date old $end\n" });
    const found = snapshot(cwd);
    const stderr = expect.stringContaining("line 6001");
    expect(await shell(cwd, `cs ${command}`)).toMatchObject({ status: 2, stderr });
    expect(snapshot(cwd)).toEqual(found);
  },
);

test.each(["SIGINT", "SIGTERM"])("%s leaves the old output and no draft", async (signal) => {
  const cwd = project();
  const found = snapshot(cwd);
  const { child } = await halfWay(cwd);
  child.kill(signal);
  expect(await child).toMatchObject({ signal });
  expect(snapshot(cwd)).toEqual(found);
});

test("a draft stays while its run lives, and is cleared once that is killed", async () => {
  const cwd = project();
  const { child } = await halfWay(cwd);
  const next = () => convertTrace("gcc", join(cwd, "other.trace"), { limit: 1 });
  await next();
  expect(drafts(cwd)).toHaveLength(1);
  child.kill("SIGKILL");
  await child;
  expect(drafts(cwd)).toHaveLength(1);
  await next();
  expect([drafts(cwd), snapshot(cwd)["a.trace"]]).toEqual([[], trace]);
});

test.runIf(process.platform === "linux")(
  "a process number counts only on its machine, and until it is reused",
  async () => {
    const cwd = project();
    const ours = draftPath(cwd, ".part");
    const reused = ours.replace(/-\d+(-\w+\.part)$/, "-1$1");
    const foreign = reused.replace(/\.cachesmith-\w{8}/, ".cachesmith-00000000");
    for (const path of [ours, reused, foreign]) writeFileSync(path, "");
    await convertTrace("gcc", join(cwd, "x.trace"), { limit: 1 });
    expect(
      drafts(cwd)
        .map((name) => join(cwd, name))
        .sort(),
    ).toEqual([foreign, ours].sort());
  },
);

test("what release 0.1.0 left is cleared, and files that only look like it are kept", async () => {
  const finished = execa("true");
  await finished;
  const dead = finished.pid;
  const stages = [".cachesmith-aB3dE6", "rtl/.cachesmith-fG7hI8"];
  const left = [`x.trace.${dead}.part`, ...stages, `store/.scratch-${hostname()}-${dead}-aB3dE6`];
  const kept = [
    `x.trace.${process.pid}.part`,
    `film.${dead}.part`,
    `y.trace.${dead}.part`,
    ".cachesmith-backup/mine",
  ];
  const names = [left[0], ...left.slice(1).map((name) => `${name}/new/cache.v`), ...kept];
  const cwd = project(Object.fromEntries(names.map((name) => [name, trace])));
  for (const name of stages) utimesSync(join(cwd, name), 1, 1);

  await generate("l1-plain", { out: join(cwd, "rtl") });
  await convertTrace(join(cwd, "a.trace"), join(cwd, "x.trace"));
  await convertTrace(join(cwd, `y.trace.${dead}.part`), join(cwd, "y.trace"));
  await sweep(join(cwd, "s.yaml"), { out: join(cwd, "o"), store: join(cwd, "store") });
  const found = snapshot(cwd);
  expect([...left, ...kept].filter((name) => name in found)).toEqual(kept);
});
