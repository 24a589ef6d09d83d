import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";

const looks = /^(access|constants|close|exists|fstat|lstat|stat|statfs|readdir|readlink|realpath)(Sync)?$/;
const reads = /^(createReadStream|open|read|readFile|readv)(Sync)?$/;

/** These write only in a scratch folder or the build cache, at paths of their own making. */
const scratchWriters = [
  ...["build-cache", "cosimulate", "lint", "prune", "verilator", "wave", "work-folder"].map(
    (name) => `sim/${name}.ts`,
  ),
  ...["slurm", "slurm-task", "spool"].map((name) => `src/sweep/${name}.ts`),
  "src/cli/launch.ts",
  "src/trace/batch-store.ts",
  "src/trace/input/valgrind.ts",
];

/** These read the package's own files, a tool's, or one that their caller has noted. */
const otherReaders = [
  ...["gates/yosys", "icarus", "switching/net-probe"].map((name) => `sim/${name}.ts`),
  ...[
    "cli/parse",
    "emit/handlebars",
    "common/kernel",
    "power/bundled-table",
    "sweep/store",
    "trace/input/file",
  ].map((name) => `src/${name}.ts`),
  "src/api/new-technique.ts",
  "src/api/recording/build-recorder.ts",
];

/** What a source takes from node:fs, other than types. Any import but a list of names gives "*". */
function fsNames(text) {
  const lists = [...text.matchAll(/import (type )?\{([^}]*)\} from "node:fs(?:\/promises)?"/g)];
  const names = lists.flatMap(([, isType, list]) =>
    isType ? [] : list.split(",").map((name) => name.trim().split(" ")[0]),
  );
  const mentions = text.match(/"(node:)?fs(\/promises)?"/g) ?? [];
  return [
    ...names.filter((name) => name && name !== "type"),
    ...(mentions.length > lists.length ? ["*"] : []),
  ];
}

function writes(text) {
  const opensToWrite = /\bopen(Sync)?\(.*(, "(r\+|[wa]x?\+?)"|O_WRONLY|O_RDWR)/.test(text);
  return opensToWrite || fsNames(text).some((name) => !looks.test(name) && !reads.test(name));
}

function readsUnnoted(text) {
  return fsNames(text).some((name) => reads.test(name)) && !text.includes("noteInput(");
}

function offenders(offends, allowed) {
  const { files } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  const shipped = files.flatMap((path) => /^dist\/(?!command$)(\w+)$/.exec(path)?.[1] ?? []);
  const sources = shipped.flatMap((folder) =>
    readdirSync(packagePath(folder), { recursive: true }).map((name) => join(folder, name)),
  );
  expect(sources).toContain("src/index.ts");
  return sources
    .filter(
      (path) => /(?<!test)\.ts$/.test(path) && !path.startsWith("src/files/") && !allowed.includes(path),
    )
    .filter((path) => offends(readFileSync(packagePath(path), "utf8")));
}

test("only src/files writes to a user's paths: use claimFile or writeFolder", () => {
  expect(offenders(writes, scratchWriters)).toEqual([]);
});

test("whatever reads a user's file calls noteInput", () => {
  expect(offenders(readsUnnoted, [...scratchWriters, ...otherReaders])).toEqual([]);
});

test.each([
  ['import { existsSync, writeFileSync as put } from "node:fs";', true, false],
  ['import fs from "node:fs";', true, false],
  ['const { rm } = await import("node:fs/promises");', true, false],
  ['import { openSync } from "node:fs"; openSync(path, "w");', true, true],
  ['import { readFile, type FileHandle } from "node:fs/promises";', false, true],
  ['import { readFileSync } from "node:fs"; noteInput(path);', false, false],
])("the check judges %s", (text, isWriter, isUnnoted) => {
  expect([writes(text), readsUnnoted(text)]).toEqual([isWriter, isUnnoted]);
});
