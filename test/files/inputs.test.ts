import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { convertTrace } from "../../src/index.js";
import { has } from "../support/registered.js";
import { cache, project, shell, snapshot, trace } from "./support.js";

const files = {
  "table.csv": readFileSync(packagePath("data", "sram-cacti7.csv")),
  "app.nm": "0000000000005000 T main\n",
  "cells.lib": `library (cells) {
    cell (INV) { pin (A) { direction : input; } pin (Y) { direction : output; function : "!A"; } }
    cell (DFF) { ff (S, SN) { next_state : D; clocked_on : C; clear : R; }
      pin (D, C, R) { direction : input; } pin (Q) { direction : output; function : S; } } }`,
  "script.ts": 'import { keys } from "./parts/keys.js";\nexport default keys;',
  "parts/keys.ts":
    'import { ways } from "./ways.mjs";\nexport const keys = { ...require("../keys.json"), ways };',
  "parts/ways.mjs": 'export { ways } from "./deep.mjs";',
  "parts/deep.mjs": "export const ways = 2;",
  "keys.json": '{ "size": 256, "lineBytes": 16 }',
  "banks.yaml": `${cache}retention: {kind: banks, banks: 4}\n`,
};

test.each(
  [
    ["another spelling", "", "trace convert a.trace ./parts/../a.trace"],
    ["a spelling through a missing folder", "", "trace convert a.trace none/../a.trace"],
    ["a symbolic link", "ln -s a.trace b", "trace convert a.trace b"],
    ["a hard link", "ln a.trace b", "trace convert a.trace b"],
    ["standard input", "", "power c.yaml - --csv a.trace < a.trace"],
    ["standard output", "", "trace convert a.trace - >> a.trace"],
    ["/dev/stdout", "", "trace convert a.trace /dev/stdout >> a.trace"],
    ["a first-level cache", "", "trace filter a.trace c.yaml --through c.yaml"],
    ["a trace named like a waveform", "cp a.trace x.vcd", "cosim c.yaml x.vcd --wave x.vcd"],
    [
      "the second simulator's file",
      "cp a.trace x.icarus.vcd",
      "cosim c.yaml x.icarus.vcd --sim both --wave x.vcd",
    ],
    [
      "the Verilog under test",
      "cs generate c.yaml --out rtl",
      "cosim c.yaml a.trace --rtl rtl --wave rtl/cache.v",
    ],
    [
      "a technology",
      "",
      "compare c.yaml l1-plain --trace a.trace --set system.technology=table.csv#32nm-hp --html table.csv",
    ],
    ["a Liberty file", "", "power c.yaml a.trace --gates cells.lib --saif cells.lib"],
    ["a saved result", "cs run c.yaml a.trace --json > r.json", "power --result r.json --mcpat r.json"],
    ["symbols", "", "profile l1-switched a.trace --symbols app.nm --out app.nm"],
    ["the successors of active-banks", "", "profile banks.yaml a.trace --out banks.yaml"],
    ["JSON that a script imports", "", "power script.ts a.trace --csv keys.json"],
    ["a module that a script's modules import", "", "power script.ts a.trace --csv parts/deep.mjs"],
    [
      "a generated configuration",
      "cs generate c.yaml --out rtl",
      "generate rtl/config.json --set ways=4 --out rtl",
    ],
    [
      "a sweep's base",
      "cs sweep s.yaml --out o && sed -i s,c.yaml,o/best.yaml, s.yaml",
      "sweep s.yaml --out o",
    ],
    ["a sweep's trace", "cp a.trace runs.csv && sed -i s,a.trace,runs.csv, s.yaml", "sweep s.yaml --out ."],
    ["a sweep's own file", "cp s.yaml best.yaml", "sweep best.yaml --out ."],
  ].filter(has),
)("an input is kept, even with --force: %s", async (_, before, command) => {
  const cwd = project(files);
  expect(await shell(cwd, before)).toMatchObject({ status: 0 });
  const found = snapshot(cwd);
  // One line, so no word of progress came first.
  const stderr = expect.stringMatching(/^error: .* is also an input.*$/);
  expect(await shell(cwd, `cs ${command} --force`)).toMatchObject({ status: 2, stderr });
  expect(snapshot(cwd)).toEqual(found);
});

test.each(["app", "./app", "cat app", "dd if=app", "cat < app"])(
  "recording %s keeps app",
  async (program) => {
    const cwd = project({ app: "#!/bin/sh\n" });
    const { stderr } = await shell(cwd, `PATH=$PWD:$PATH cs trace record app --force -- ${program}`);
    expect(stderr).toContain("app is also an input");
  },
);

test.each([
  ["", "power c.yaml a.trace --csv x --mcpat ./x"],
  ["ln -s x y", "power c.yaml a.trace --csv x --mcpat y"],
  ["touch x && ln x y", "power c.yaml a.trace --csv x --saif y"],
  ["", "power c.yaml a.trace --accelergy x --csv x/ERT.yaml"],
  ["", "power c.yaml a.trace --accelergy x --csv x"],
  ["touch x", "power c.yaml a.trace --csv x --json > x"],
  ["", "sweep s.yaml --out o --store o/runs.csv"],
])("two outputs are not one file: %s; %s", async (before, command) => {
  const cwd = project();
  await shell(cwd, before);
  const found = snapshot(cwd);
  const stderr = expect.stringMatching(/writes it too|goes there too/);
  expect(await shell(cwd, `cs ${command} --force`)).toMatchObject({ status: 2, stderr });
  expect(snapshot(cwd)).toEqual(found);
});

test("a design is generated again from its own config.json, which stays as it is", async () => {
  const line =
    "cs generate c.yaml --out rtl && rm rtl/cache.v && cs generate rtl/config.json --out rtl && ls rtl/cache.v";
  expect(await shell(project(), line)).toMatchObject({ status: 0 });
});

test("calls that run at once each know only their own inputs", async () => {
  const cwd = project({ "b.trace": trace, "c.trace": trace });
  const convert = (from, to) => convertTrace(join(cwd, `${from}.trace`), join(cwd, `${to}.trace`));
  const outcomes = await Promise.allSettled([
    convert("a", "b"),
    convert("c", "c"),
    convert("b", "a"),
    convert("c", "b"),
  ]);
  expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled", "fulfilled"]);
});
