import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { verify } from "../../src/index.js";
import { cachesmith, scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";
import { starterWith } from "./support.js";

const quick = ["--sim", "icarus", "--accesses", "400"];

async function failures(files, set = []) {
  const options = { sim: "icarus", accesses: 400, set: ["size=512", ...set] };
  const { checks } = await verify(join(scratchFolder(files), "cache.yaml"), options);
  return checks.filter(({ passed }) => !passed);
}

test("a new technique passes, and its files are not replaced", async () => {
  const cwd = scratchFolder();
  const write = (name) => cachesmith(["new", "technique", name, "--out", "mine"], { cwd });
  expect((await write("second-try")).status).toBe(0);
  const texts = readdirSync(join(cwd, "mine")).map((name) => readFileSync(join(cwd, "mine", name), "utf8"));
  expect(texts.join()).not.toMatch(/my.?policy/i);
  const { status, stdout } = await cachesmith(["verify", "mine/cache.yaml", ...quick, "--json"], { cwd });
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    { format: "cachesmith-verification/1", passed: true, idleCounts: [], checks: { length: 4 } },
  ]);
  for (const [name, cause] of [
    ["third", "would be lost"],
    ["lru", "built-in"],
    ["Bad_Name", "lower-case words"],
  ])
    expect(await write(name)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(readdirSync(join(cwd, "mine"))).toHaveLength(texts.length);
});

test.runIf(has("control-port"))(
  "it passes with three ways, commands, state in SRAM and its other option",
  async () => {
    expect(
      await failures(starterWith(), [
        "ways=3",
        "size=384",
        "controlPort=true",
        "hitsProtect=false",
        "stateIn=sram",
      ]),
    ).toEqual([]);
  },
);

test("Verilog that departs from the model is status 1", async () => {
  const cwd = scratchFolder(starterWith("my-policy.v.hbs", "|above ? above : allowed", "allowed"));
  const { status, stdout } = await cachesmith(["verify", "cache.yaml", ...quick], { cwd });
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/FAILED +Co-simulation.*random records, line \d/s),
  ]);
});

test("a warning fails lint", async () => {
  const files = starterWith(
    "my-policy.v.hbs",
    "assign victim_o",
    "wire [1:0] x = last[9:8];\n  assign victim_o",
  );
  expect(await failures(files)).toMatchObject([
    { name: "lint", messages: expect.stringMatching(/my_policy\.v.*\n +wire \[1:0\] x =/) },
  ]);
});

test("a false promise to the fast path is found", async () => {
  const counting = "hit: (set, way) => { if (++hits % 5 === 0) victims.add(); protect(set, way); }";
  const files = starterWith("model.mjs", "hit: hitsProtect ? protect : undefined", counting);
  files["model.mjs"] = files["model.mjs"].replace(
    "  return {\n",
    "  let hits = 0;\n  return {\n    repeatable: true,\n",
  );
  expect(await failures(files)).toContainEqual(
    expect.objectContaining({
      name: "fast-path",
      difference: expect.objectContaining({ what: "myPolicyVictims" }),
    }),
  );
});
