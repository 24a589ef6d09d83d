import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../src/common/package.js";
import * as registry from "../src/registry.js";
import { coreCorners, edges } from "../src/samples/core.js";
import { missing } from "./support/registered.js";

const entriesOf = (folder, options = {}) =>
  existsSync(packagePath(folder))
    ? readdirSync(packagePath(folder), options).map((name) => join(folder, name))
    : [];
const folders = ["techniques", "buses"]
  .flatMap((top) => entriesOf(top))
  .filter((path) => !path.includes("."));
const folderOf = (path) => folders.find((folder) => path.startsWith(`${folder}/`));
const isTest = (path) => /[/.]test\.ts$/.test(path);

/** Every import in the project, with a relative one as a path from the top. */
const imports = ["src", "golden", "kernels", "sim", "verify", "scripts", "bench", "test", ...folders]
  .flatMap((folder) => entriesOf(folder, { recursive: true }))
  .filter((path) => /\.(ts|mjs)$/.test(path))
  .flatMap((from) =>
    [...readFileSync(packagePath(from), "utf8").matchAll(/(?:\bfrom |^import |\bimport\()"([^"]+)"/gm)].map(
      ([, name]) => ({ from, to: name.startsWith(".") ? join(dirname(from), name) : name }),
    ),
  );

test("only the registry imports from a technique's folder, and it imports each once", () => {
  const fromOutside = imports.filter(({ from, to }) => folderOf(to) && folderOf(to) !== folderOf(from));
  expect(fromOutside.map(({ from, to }) => `${from}: ${to}`).sort()).toEqual(
    folders.map((folder) => `src/registry.ts: ${folder}/index.js`).sort(),
  );
});

test("a technique's source imports only cachesmith/plugin and its own folder", () => {
  const ofSource = imports.filter(({ from }) => folderOf(from) && !isTest(from));
  expect(ofSource.length).toBeGreaterThanOrEqual(folders.length);
  expect(
    ofSource.filter(({ from, to }) => to !== "cachesmith/plugin" && folderOf(to) !== folderOf(from)),
  ).toEqual([]);
});

test.each(folders)("%s has its index, its page, a test and its samples", (folder) => {
  const files = entriesOf(folder);
  expect(files).toEqual(expect.arrayContaining([`${folder}/index.ts`, `${folder}/README.md`]));
  expect(files.some(isTest)).toBe(true);
  const { samples } = Object.values(registry).find(({ name }) => folder.endsWith(`/${name}`));
  expect(samples.draws).not.toHaveLength(0);
  expect(Object.keys(samples.examples)).not.toHaveLength(0);
});

test("a corner's partners are spelt as techniques are", () => {
  const names = [...folders.map((folder) => folder.split("/")[1]), ...missing];
  const corners = [
    { ...edges, ...coreCorners },
    ...Object.values(registry).map(({ samples }) => samples.corners ?? {}),
  ];
  const partners = corners.flatMap(Object.values).flatMap((corner) => Object.keys(corner.with ?? {}));
  expect(partners.filter((name) => !names.includes(name))).toEqual([]);
});
