import { chmodSync, cpSync, readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { clearLeftovers } from "../../src/files/drafts.js";
import { cachesmith, cliPath, scratchFolder } from "../support/cli.js";
import { pathWith } from "../support/stand-ins.js";
import { editedRtl } from "./support.js";

const config = { size: 64, ways: 1, lineBytes: 16, wordBytes: 4 };
const words = ["cosim", "cache.json", "trace"];

/** A folder with a cache and a trace, whose builds are its own. */
function project() {
  const cwd = scratchFolder({ "cache.json": JSON.stringify(config), trace: "r 0\nw 40 4\nr 0\n" });
  const builds = scratchFolder();
  const cosim = (env = {}, more = ["--sim", "icarus"]) =>
    cachesmith([...words, ...more], { cwd, env: { CACHESMITH_CACHE: builds, ...env } });
  return { cwd, builds, cosim };
}

const failure = (message) => ({ status: 3, stderr: expect.stringMatching(message) });
const rebuilt = { status: 0, stderr: expect.stringContaining("Building") };

describe("a build that fails for want of room names the disk, and leaves nothing", () => {
  test.each(
    [
      ["is cut off", '"$real" "$@" && head -c 20000 bench.vvp > cut && mv cut bench.vvp'],
      ["lacks its last line", '"$real" "$@" && sed \'$d\' bench.vvp > cut && mv cut bench.vvp'],
      ["says so", "echo 'cannot write: No space left on device' >&2; exit 1"],
      ["blames its input", "ln -s /dev/full spare; echo 'syntax error' >&2; exit 1"],
    ].slice(0, process.platform === "linux" ? 4 : 3),
  )("if it %s", async (_, iverilog) => {
    const { builds, cosim } = project();
    const more = ["--sim", "icarus", "--rtl", editedRtl(config)];
    const outcome = await cosim({ PATH: pathWith({ iverilog }) }, more);
    expect(outcome).toMatchObject(failure(/the disk/));
    expect(outcome.stderr).toContain(builds);
    expect(readdirSync(builds)).toEqual([]);
    expect(await cosim({}, more)).toMatchObject(rebuilt);
  });

  test.each([
    ["icarus", 2],
    ["icarus", 70],
    ["verilator", 70],
  ])("in %s, with files of at most %d KiB", async (sim, kibibytes) => {
    const { cwd, builds } = project();
    const command = [process.execPath, cliPath, ...words, "--sim", sim];
    const { exitCode, stderr } = await execa(
      "bash",
      ["-c", `ulimit -c 0 -f ${kibibytes}; exec "$@"`, "-", ...command],
      {
        cwd,
        env: { CACHESMITH_CACHE: builds },
        reject: false,
      },
    );
    expect({ status: exitCode, stderr }).toMatchObject(failure(/the disk mounted on .* ulimit -f/));
    expect(readdirSync(builds)).toEqual([]);
  });
});

describe("a build is made again", () => {
  test.each([
    ["cut short", (path) => truncateSync(path, 5000)],
    ["changed", (path) => writeFileSync(path, readFileSync(path, "utf8").replace("%add", "%sub"))],
    ["given other permissions", (path) => chmodSync(path, 0o600)],
  ])("if it has been %s", async (_, damage) => {
    const { builds, cosim } = project();
    await cosim();
    damage(join(builds, readdirSync(builds)[0], "bench.vvp"));
    expect(await cosim()).toMatchObject(rebuilt);
    expect(await cosim()).toMatchObject({ status: 0, stderr: "Simulating in icarus" });
  });

  test("if it did not even start", async () => {
    const { cosim } = project();
    const iverilog = '"$real" "$@" && sed 20,60d bench.vvp > holed && mv holed bench.vvp';
    expect(await cosim({ PATH: pathWith({ iverilog }) })).toMatchObject(failure(/simulator \(vvp\) failed/));
    expect(await cosim()).toMatchObject(rebuilt);
  });

  test("by another version of the tool", async () => {
    const { cosim } = project();
    await cosim();
    const PATH = pathWith({ iverilog: 'exec "$real" "$@"' });
    const script = join(PATH.split(":")[0], "iverilog");
    writeFileSync(script, readFileSync(script, "utf8").replace('exec "$real" "$@" ;;', "exec echo 99.0 ;;"));
    expect(await cosim({ PATH })).toMatchObject(rebuilt);
  });

  test("after it was killed, and its leftovers are cleared", async () => {
    const { builds, cosim } = project();
    await cosim({ PATH: pathWith({ iverilog: "kill -9 $PPID" }) });
    expect(readdirSync(builds)).toEqual([expect.stringMatching(/^\.cachesmith-/)]);
    expect(await cosim()).toMatchObject(rebuilt);
    expect(readdirSync(builds)).toEqual([expect.stringMatching(/^[0-9a-f]{32}$/)]);
  });
});

test("a killed build's leftovers are also cleared outside a command that writes", async () => {
  const { builds, cosim } = project();
  await cosim({ PATH: pathWith({ iverilog: "kill -9 $PPID" }) });
  expect(readdirSync(builds)).toHaveLength(1);
  clearLeftovers(builds);
  expect(readdirSync(builds)).toEqual([]);
});

describe("status 3, not 1 or 2, follows", () => {
  test.each(["kill -9 $$", "echo Killed >&2; exit 137"])("a compiler that dies by %s", async (iverilog) => {
    const more = ["--sim", "icarus", "--rtl", editedRtl(config)];
    expect(await project().cosim({ PATH: pathWith({ iverilog }) }, more)).toMatchObject(failure(/killed/i));
  });

  test("a simulator that fails after the last record", async () => {
    const PATH = pathWith({ vvp: '"$real" "$@"; kill -9 $$' });
    expect(await project().cosim({ PATH })).toMatchObject(failure(/killed by SIGKILL/));
  });

  test("a configuration that ends the process", async () => {
    const cwd = scratchFolder({ "cache.ts": "process.exit(1);" });
    expect(await cachesmith(["cosim", "cache.ts", "gcc"], { cwd })).toMatchObject(failure(/ended it/));
  });

  test("a damaged installation", async () => {
    const launcher = join(scratchFolder(), "cachesmith.cjs");
    cpSync(cliPath, launcher);
    const { exitCode, stderr } = await execa(process.execPath, [launcher, ...words], { reject: false });
    expect({ status: exitCode, stderr }).toMatchObject(failure(/^error: cachesmith cannot start: .*bundle/));
  });
});

test("doctor says no where a tool is there but cannot build, though it could before", async () => {
  expect((await cachesmith(["doctor"])).status).toBe(0);
  const PATH = pathWith({ verilator: "echo '%Error-IMPURE: no' >&2; exit 1" });
  const { status, stdout } = await cachesmith(["doctor", "--json"], { env: { PATH } });
  expect({ status, ...JSON.parse(stdout) }).toMatchObject({
    status: 3,
    ready: false,
    simulators: [
      { name: "verilator", works: false, problem: expect.stringContaining("%Error-IMPURE") },
      { name: "icarus", works: true, problem: null },
    ],
  });
});
