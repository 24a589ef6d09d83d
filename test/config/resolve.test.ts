import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { configKeys } from "../../src/config/explain.js";
import { presets } from "../../src/config/presets.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { configSchema } from "../../src/config/schema.js";
import { InputError } from "../../src/errors.js";
import { packagePath } from "../../src/package.js";

const base = { size: "32KiB", ways: 4, lineBytes: 32 };

test("defaults are filled in", () => {
  expect(resolveConfig({ ...base, levels: {} })).toEqual({
    format: "cachesmith-config/1",
    name: "cache",
    size: 32768,
    ways: 4,
    lineBytes: 32,
    wordBytes: 8,
    addressBits: 48,
    replacement: "lru",
    writePolicy: "write-back",
    writeAllocate: true,
    hitCycles: 1,
    setBuffer: "none",
    levels: {
      count: 3,
      directory: "vsl",
      steer: false,
      wakeCycles: 10,
      controller: { interval: 8192, unit: "cycles", growAbove: 30, shrinkBelow: 30, counts: "active" },
    },
    system: {
      memoryCycles: 100,
      clockMHz: 1000,
      technology: "32nm-hp",
      energy: { sleepRatio: 0.15, offRatio: 0.03, wakeFjPerBit: 0.9, flopFjPerBit: 10, flopLeakageBits: 4 },
    },
  });
});

test("a word is never wider than a short line, and levels: false leaves no key", () => {
  const config = resolveConfig({ size: 16, ways: 1, lineBytes: 4, levels: false });
  expect(config.wordBytes).toBe(4);
  expect(Object.keys(config)).not.toContain("levels");
});

test.each([524288, "524288", "512KiB", "512 KB", "512kb", "512K", "0.5MiB", "524288 bytes"])(
  "size %s is 512 KiB",
  (size) => {
    expect(resolveConfig({ ...base, size }).size).toBe(524288);
  },
);

test.each([
  ...Object.values(presets),
  { ...base, banks: 4, levels: { controller: { growAbove: 10 } } },
  { ...base, size: "96KiB", ways: 12, replacement: "random" },
])("a resolved configuration loads again unchanged (%#)", (input) => {
  const saved = JSON.stringify(resolveConfig(input));
  expect(JSON.stringify(resolveConfig(JSON.parse(saved)))).toBe(saved);
});

describe("refuses", () => {
  test.each([
    [{ way: 4, ways: undefined }, "way: unknown key. Did you mean ways?"],
    [{ line_bytes: 4 }, "Did you mean lineBytes?"],
    [{ associativity: 4 }, "Did you mean ways?"],
    [{ memoryCycles: 4 }, "Did you mean system.memoryCycles?"],
    [{ levels: { controller: { intervall: 4 } } }, "Did you mean levels.controller.interval?"],
    [{ "levels.count": 2 }, "Nest it in its section"],
    [{ system: { zzzzzz: 1 } }, "The keys here are memoryCycles, clockMHz, technology and energy."],
    [{ ways: undefined }, "ways: is missing. It must be a whole number from 1 to 32."],
    [{ ways: "4" }, 'not "4". Remove the quotes.'],
    [{ ways: 2.5 }, "ways: must be a whole number from 1 to 32, not 2.5."],
    [{ writeAllocate: "no" }, 'must be true or false, not "no"'],
    [{ levels: null }, "levels: must be a section of keys"],
    [{ levels: { controller: { unit: "ns" } } }, "levels.controller.unit: must be cycles or accesses"],
    [{ size: "32 furlongs" }, "size: must be a whole number of bytes"],
    [{ size: "2GiB" }, "from 1 to 1GiB"],
    [{ size: "1GiB" }, "lines are more than"],
    [{ size: "48KiB" }, "384 sets, which is not a power of two. Use 32KiB or 64KiB."],
    [{ ways: 3 }, "Use 24KiB or 48KiB."],
    [{ size: 64 }, "Use 128B."],
    [{ lineBytes: 48 }, "lineBytes: must be a power of two, such as 32 or 64"],
    [{ wordBytes: 64 }, "wordBytes: must be at most lineBytes (32)"],
    [{ addressBits: 13 }, "leave none for the tag. Use at least 14."],
    [{ banks: 3 }, "banks: must be a power of two"],
    [{ size: 256, banks: 4 }, "4 banks need at least 4 sets, and this cache has 2. Raise size to 512B"],
    [{ size: 512, levels: { count: 4 } }, "4 levels need at least 8 sets"],
    [{ banks: 2, levels: {} }, "3 levels make 4 banks, not 2"],
    [{ ways: 1, replacement: "fifo" }, "no effect with one way"],
    [{ size: "24KiB", ways: 3, replacement: "plru" }, "ways must be a power of two"],
    [{ replacement: "fifo", levels: {} }, "built only with lru"],
    [{ levels: { directory: "nod", steer: true } }, "levels.directory must be vsl"],
    [{ levels: { controller: { shrinkBelow: 40 } } }, "40 would act as 30"],
    [{ size: "16MiB", setBuffer: "write-back" }, "built for up to 65536 sets"],
    [{ name: "my-cache" }, "name: must be a Verilog identifier"],
    [{ name: "2way" }, "name: must be a Verilog identifier"],
    [{ name: "logic" }, "is a keyword"],
    [{ format: "cachesmith-config/2", newKey: 1 }, "comes from a later cachesmith"],
    [{ system: { energy: { sleepRatio: 15 } } }, "sleepRatio: must be a number from 0 to 1"],
  ])("%j", (change, message) => {
    const attempt = () => resolveConfig({ ...base, ...change });
    expect(attempt).toThrow(message);
    expect(attempt).toThrow(InputError);
  });
});

test("every key has a description and a row in the manual", () => {
  const described: string[] = [];
  JSON.stringify(z.toJSONSchema(configSchema, { io: "input" }), (name, value) => {
    if (value?.description) described.push(name);
    return value;
  });
  expect(described).toEqual(configKeys().map((key) => key.split(".").at(-1)));
  const manual = readFileSync(packagePath("docs", "configuration.md"), "utf8");
  expect(configKeys().filter((key) => !manual.includes(`| \`${key}\` |`))).toEqual([]);
});
