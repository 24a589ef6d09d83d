import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { loadConfig } from "../../src/config/load.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { scratchFile, scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";

const input = { size: "1KiB", ways: 2, lineBytes: 16, system: { memoryCycles: 2 } };
const texts = {
  "c.yaml": "size: 1KiB\nways: 2\nlineBytes: 16\nsystem:\n  memoryCycles: 2\n",
  "c.json": JSON.stringify(input, null, "\t"),
  "c.ts": `import { defineCache, type CacheConfig } from "cachesmith";\nconst cache: CacheConfig = ${JSON.stringify(input)};\nexport default defineCache(cache);\n`,
};
const utf16 = (text) => Buffer.from(text, "utf16le");
const savedAs = {
  "UTF-8": (text) => text,
  "a BOM and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a BOM": utf16,
};
const load = async (source, ...settings) => (await loadConfig(source, settings)).config;

describe.each(Object.entries(texts))("%s", (name, text) => {
  test.each(Object.entries(savedAs))("loads when saved with %s", async (_, save) => {
    expect(await load(scratchFile(name, save(text)))).toEqual(resolveConfig(input));
  });
});

test.each([
  ["c.yaml", texts["c.yaml"].replace("Cycles: 2", "Cycles: 0"), "c.yaml:5: system.memoryCycles: must be"],
  ["c.json", texts["c.json"].replace("Cycles", "Cylces"), "c.json:6: system.memoryCylces: unknown key"],
  ["c.yaml", `${texts["c.yaml"]}ways: 4\n`, "c.yaml:6: ways: is already set on line 2"],
  ["c.json", '{"ways": 2,\n"ways": 4}', "c.json:2: ways: is already set on line 1"],
  ["c.yaml", "size: 1KiB\nsystem:\n\tmemoryCycles: 2\n", "c.yaml:3: is not valid YAML"],
  ["c.yaml", "ways: 1\n---\nways: 2\n", "c.yaml:2: is not valid YAML: a second document"],
  ["c.yaml", "ways: *nothing\n", "is not valid YAML"],
  ["c.json", '{"ways": 2\n"size": 4}', 'c.json:2: is not valid JSON: comma expected at "size"'],
  ["c.json", "[".repeat(100_000), "nested too deeply"],
  ["c.json", '{"size": 16, "ways": 1, "lineBytes": 4, "__proto__": {}}', "__proto__: unknown key"],
  ["c.yaml", "", "c.yaml: a configuration must hold the keys size, ways and lineBytes, and this is empty."],
  ["c.json", "[]", "this is a list"],
  ["c.yaml", "\x1f\x08\0\0", "is not text"],
  ["c.ts", "export const cache = {};", "c.ts: has no default export"],
  ["c.ts", "\nexport default {;", "c.ts:2: failed to run"],
  ["c.ts", "\n\nthrow new Error('no luck');", "c.ts:3: failed to run: no luck"],
])("a bad %s is refused with its place (%#)", async (name, text, message) => {
  await expect(load(scratchFile(name, text))).rejects.toThrow(message);
});

test.each(
  [
    ["l2-vls", "Did you mean l2-vsl?"],
    ["constructor", "is neither a preset nor a file. The presets are l2-plain"],
    ["absent.yaml", "absent.yaml: cannot be read as a configuration: no such file"],
    ["./", "it is a folder"],
  ].filter(has),
)("%s names no configuration", async (source, message) => {
  await expect(load(source)).rejects.toThrow(message);
});

describe("--set", () => {
  test.runIf(has("variable-level"))("makes levels on a plain cache and removes them again", async () => {
    expect(await load("l2-plain", "levels.count=2", "levels.directory=nod")).toEqual(
      await load("l2-two-level"),
    );
    expect(await load("l2-vsl", "levels=null")).toEqual(await load("l2-plain"));
    expect(await load("l2-vsl", "levels=false")).toEqual(await load("l2-plain"));
    expect(await load("l2-plain", "levels.steer=null")).toEqual(await load("l2-plain"));
  });

  test("applies in order, before defaults, and leaves the preset alone", async () => {
    const config = await load(
      "l1-plain",
      "ways=2",
      "ways=8",
      "lineBytes=4",
      "writeAllocate=false",
      "size=1K",
    );
    expect(config).toMatchObject({ ways: 8, wordBytes: 4, writeAllocate: false, size: 1024 });
    expect((await load("l1-plain")).ways).toBe(4);
  });

  test.each(
    [
      ["ways", "must be KEY=VALUE"],
      ["ways=", "must be KEY=VALUE"],
      ["ways=0", "l1-plain with --set: ways: must be"],
      ["wyas=null", "Did you mean ways?"],
      ["levls.count=null", "Did you mean levels?"],
      ["__proto__.ways=2", "unknown key"],
    ].filter(has),
  )("refuses %s", async (setting, message) => {
    await expect(load("l1-plain", setting)).rejects.toThrow(message);
  });
});

test("a technology file is relative to the file that names it, or to the working folder with --set", async () => {
  const folder = scratchFolder({ "deep/c.yaml": `${texts["c.yaml"]}  technology: ../t.csv` });
  const path = join(folder, "deep/c.yaml");
  expect((await load(path)).system.technology).toBe(join(folder, "t.csv"));
  expect((await load(path, "system.technology=u.csv")).system.technology).toBe(resolve("u.csv"));
});
