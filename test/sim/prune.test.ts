import { mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { cachedBuild } from "../../sim/build-cache.js";
import { pruneBuilds } from "../../sim/prune.js";
import { scratchFolder } from "../support/cli.js";

afterEach(() => vi.unstubAllEnvs());

function age(folder, days) {
  const then = new Date(Date.now() - days * 86_400_000);
  utimesSync(folder, then, then);
}

/** A folder of builds of 100 bytes, given the days since each was used. */
function buildsAged(days) {
  const root = scratchFolder();
  for (const [name, unusedFor] of Object.entries(days)) {
    mkdirSync(join(root, name));
    writeFileSync(join(root, name, "bench"), Buffer.alloc(100));
    age(join(root, name), unusedFor);
  }
  return root;
}

const [a, b, c, d] = [..."abcd"].map((digit) => digit.repeat(32));
const build = { product: "made", sources: new Map([["made", ""]]), recipe: 1, make: async () => {} };

test("a new build removes those unused for 30 days, those never finished, and nothing that is not a build", async () => {
  const root = buildsAged({ [a]: 29, [b]: 31, "building-x1Y2z3": 1, notes: 400 });
  vi.stubEnv("CACHESMITH_CACHE", root);
  const made = await cachedBuild(build);
  expect(readdirSync(root).filter((name) => !made.includes(name))).toEqual([a, "notes"]);
});

test("the least recently used go first when there are too many, but none that may be in use", async () => {
  const root = buildsAged({ [a]: 3, [b]: 1, [c]: 0, [d]: 0.1 });
  await pruneBuilds(root, 300);
  expect(readdirSync(root)).toEqual([b, c, d]);
  await pruneBuilds(root, 0);
  expect(readdirSync(root)).toEqual([c, d]);
});

test("using a build keeps it", async () => {
  const root = scratchFolder();
  vi.stubEnv("CACHESMITH_CACHE", root);
  age(join(await cachedBuild(build), ".."), 31);
  await cachedBuild(build);
  await pruneBuilds(root);
  expect(readdirSync(root)).toHaveLength(1);
});
