import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { freshJsonSchema } from "../../scripts/update-docs/json-schema.js";
import { keySchemas } from "../../src/config/explain.js";
import { loadConfig } from "../../src/config/load.js";
import { presets } from "../../src/config/presets.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { sweep } from "../../src/index.js";
import { scratchFile, scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";

const [path, freshText] = freshJsonSchema();
const shipped = JSON.parse(readFileSync(path, "utf8"));
const validate = new Ajv({ strict: true, allErrors: true }).compile(shipped);
const small = { size: 256, ways: 2, lineBytes: 16 };

function faultsOf(config: unknown): string[] {
  validate(config);
  return (validate.errors ?? []).map(({ instancePath, keyword }) => `${instancePath} ${keyword}`.trim());
}

test("the JSON Schema is fresh (make docs rewrites it)", () => {
  expect(shipped).toEqual(JSON.parse(freshText));
});

test("it describes every key", () => {
  const text = JSON.stringify(shipped);
  for (const [key, { description }] of keySchemas())
    expect(text, key).toContain(`"description":${JSON.stringify(description)}`);
});

test.each(Object.keys(presets))("it accepts %s, as written and as resolved", (name) => {
  expect(faultsOf(presets[name])).toEqual([]);
  expect(faultsOf(resolveConfig(presets[name]))).toEqual([]);
});

test.each(
  [
    { size: "1 kb" },
    { size: "0.5KIB" },
    { size: "256 Bytes" },
    { levels: false },
    { $schema: "s.json" },
  ].filter(has),
)("it accepts %j, as cachesmith does", (keys) => {
  expect(faultsOf({ ...small, ...keys })).toEqual([]);
  expect(() => resolveConfig({ ...small, ...keys })).not.toThrow();
});

test.each(
  [
    [{ ways: undefined }, "required"],
    [{ wayz: 2 }, "additionalProperties"],
    [{ ways: 33 }, "/ways maximum"],
    [{ ways: "2" }, "/ways type"],
    [{ size: "large" }, "/size pattern"],
    [{ size: 0 }, "/size minimum"],
    [{ lineBytes: 1.5 }, "/lineBytes type"],
    [{ name: "2nd" }, "/name pattern"],
    [{ levels: true }, "/levels anyOf"],
    [{ levels: { directory: "bitmap" } }, "/levels/directory enum"],
    [{ levels: { controller: { intervall: 5 } } }, "/levels/controller additionalProperties"],
    [{ lookup: { kind: "psychic" } }, "/lookup/kind enum"],
    ...(has("drowsy") ? [[{ retention: {} }, "/retention required"]] : []),
    [{ system: { energy: { sleepRatio: 2 } } }, "/system/energy/sleepRatio maximum"],
  ].filter(has),
)("it refuses %j, as cachesmith does", (keys, fault) => {
  expect(faultsOf({ ...small, ...keys })).toContain(fault);
  expect(() => resolveConfig({ ...small, ...keys })).toThrow();
});

const withSchema = JSON.stringify({ $schema: "config.schema.json", ...small });

test("$schema leaves no trace in a configuration", async () => {
  const { config } = await loadConfig(scratchFile("cache.json", withSchema));
  expect(config).toStrictEqual(resolveConfig(small));
});

test("the base of a sweep may have a $schema", async () => {
  const folder = scratchFolder({
    "cache.json": withSchema,
    "s.yaml": "base: cache.json\ntraces: [gcc-l1]\nlimit: 100\nvary: { ways: [1, 2] }\n",
  });
  const { points } = await sweep(join(folder, "s.yaml"), { out: join(folder, "out"), jobs: 1 });
  expect(points.map(({ config }) => config.ways).sort()).toEqual([1, 2]);
});
