import { describe, expect, test } from "vitest";
import { InputError } from "../../src/common/errors.js";
import { keySchemas } from "../../src/config/explain.js";
import { presets } from "../../src/config/presets.js";
import { resolveConfig } from "../../src/config/resolve.js";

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
    stateIn: "flops",
    writeBuffer: 0,
    earlyRestart: false,
    fastWrites: false,
    missesInFlight: 1,
    idBits: 0,
    setBuffer: "none",
    lookup: { kind: "parallel" },
    lineBuffer: false,
    cpuPort: "native",
    memoryPort: "native",
    controlPort: false,
    levels: {
      count: 3,
      directory: "vsl",
      steer: false,
      wakeCycles: 10,
      wake: "set",
      controller: { interval: 8192, unit: "cycles", growAbove: 30, shrinkBelow: 30, counts: "active" },
    },
    system: {
      memoryCycles: 100,
      clockMHz: 1000,
      technology: "32nm-hp",
      requester: { postedWrites: false, window: 0, outstanding: 1 },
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
    [
      { system: { zzzzzz: 1 } },
      "The keys here are memoryCycles, clockMHz, technology, requester and energy.",
    ],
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
    [{ ways: 1, replacement: "fifo" }, "fifo chooses among ways, and this cache has one"],
    [{ size: "24KiB", ways: 3, replacement: "plru" }, "ways must be a power of two"],
    [{ replacement: "fifo", levels: {} }, "replacement: levels moves lines by their recency"],
    [{ levels: { directory: "nod", steer: true } }, "levels.directory must be vsl"],
    [{ levels: { controller: { shrinkBelow: 40 } } }, "40 would act as 30"],
    [{ size: "16MiB", setBuffer: "write-back" }, "built for up to 65536 sets"],
    [{ name: "my-cache" }, "name: must be a Verilog identifier"],
    [{ name: "2way" }, "name: must be a Verilog identifier"],
    [{ name: "logic" }, "is a keyword"],
    [{ lookup: { kind: "phased" }, levels: {} }, "levels: it and lookup.kind phased would both decide where"],
    [
      { lookup: { kind: "phased" }, setBuffer: "write-back" },
      "setBuffer: it holds a whole set, so something has to read whole sets. Use lookup.kind parallel.",
    ],
    [{ lineBuffer: true, setBuffer: "write-back" }, "setBuffer: it and lineBuffer would both answer hits"],
    [
      { lineBuffer: true, lookup: { kind: "switched" } },
      "lineBuffer: it and lookup.kind switched would both answer hits",
    ],
    [{ retention: { kind: "decay" }, levels: {} }, "and levels would decide which sets are in use"],
    [
      { retention: { kind: "drowsy" }, levels: { directory: "none" } },
      "levels.directory: with no directory, growing scans every tag",
    ],
    [
      { retention: { kind: "drowsy", wakeAhead: "next-line" }, levels: {} },
      "retention.wakeAhead: waking ahead has to know",
    ],
    [{ resize: { kind: "sets" }, levels: {} }, "resize.kind: sets and levels would both decide which sets"],
    [{ resize: { kind: "sets" }, retention: { kind: "decay" } }, "both drive the rows' power"],
    [
      { resize: { kind: "miss-tags" }, lookup: { kind: "sequential", placement: "promote" } },
      "lookup.kind sequential would decide where a line goes",
    ],
    [{ size: "4MiB", retention: { kind: "decay" } }, "up to 65536 lines, and this cache has 131072"],
    [{ lookup: "phased" }, "lookup: must be a section with keys such as kind"],
    [
      { lookup: { bits: 4 } },
      "lookup.bits: has no effect when lookup.kind is parallel. It belongs to partial-tag and switched.",
    ],
    [
      { lookup: { kind: "predicted", entries: 16 } },
      "no effect when lookup.source is mru. It belongs to pc.",
    ],
    [{ lookup: { kind: "predicted", interval: 16 } }, "It belongs to counter."],
    [{ lookup: { kind: "predicted", source: "pc", entries: 12 } }, "lookup.entries: must be a power of two"],
    [
      { lookup: { kind: "predicted", source: "hint" }, cpuPort: "axi4-lite" },
      "with a request. Use cpuPort native.",
    ],
    [{ lookup: { kind: "sequential" }, ways: 1 }, "sequential chooses among ways"],
    [{ lookup: { kind: "partial-tag", bits: 4 }, addressBits: 16 }, "at most the 3 bits of a tag, not 4"],
    [
      { lookup: { kind: "limited" }, replacement: "fifo" },
      "fifo and lookup.kind limited would both choose the victim",
    ],
    [{ replacement: "flag" }, "flag comes only with lookup.kind limited"],
    [
      { lookup: { kind: "sequential", placement: "promote" }, replacement: "plru" },
      "Use replacement lru or replacement fifo.",
    ],
    [{ retention: {} }, "retention.kind: is missing. It must be banks, decay or drowsy."],
    [{ retention: { kind: "decay", tags: "drowsy" } }, "retention.tags: has no effect"],
    [{ retention: { kind: "decay", window: 18 } }, "a multiple of 4 from 16 up, not 18"],
    [{ retention: { kind: "decay", window: 12 } }, "a multiple of 4 from 16 up, not 12"],
    [{ size: 128, retention: { kind: "drowsy", wakeAhead: "next-line" } }, "no effect with one set"],
    [{ retention: { kind: "banks", banks: 6 } }, "retention.banks: must be a power of two"],
    [{ size: 1024, retention: { kind: "banks" } }, "32 groups need at least 32 sets"],
    [{ retention: { kind: "banks", banks: 4, successors: 3 } }, "would keep all 4 groups awake"],
    [{ retention: { kind: "banks", table: [[1]] } }, "no effect unless retention.source is profile"],
    [{ retention: { kind: "banks", source: "profile", successors: 0 } }, "no effect with no successors"],
    [{ retention: { kind: "banks", source: "profile" } }, "needs 32 lists of 1 groups below 32"],
    [{ retention: { kind: "banks", banks: 4, source: "profile", table: [[1], [2], [3], [4]] } }, "below 4"],
    [{ resize: { kind: "sets", growAbove: 3 } }, "It belongs to miss-tags."],
    [{ resize: { kind: "sets", factor: 3 } }, "resize.factor: must be 2, 4 or 8"],
    [{ resize: { kind: "sets", minSize: "17KiB" } }, "17KiB leaves no smaller size"],
    [{ resize: { kind: "sets", interval: 1000 } }, "the cache would never grow"],
    [{ resize: { kind: "miss-tags" }, ways: 1 }, "miss-tags chooses among ways"],
    [{ resize: { kind: "miss-tags" }, replacement: "random" }, "keep the ways in order of age"],
    [{ resize: { kind: "miss-tags" }, banks: 2 }, "built with one bank"],
    [{ resize: { kind: "miss-tags", shrinkBelow: 12 } }, "Use at most 11."],
    [{ cpuPort: "axi4-lite", wordBytes: 16 }, "wordBytes must be 4 or 8, not 16"],
    [{ dataBytes: 4 }, "dataBytes: must be from wordBytes (8) to lineBytes (32), not 4."],
    [{ dataBytes: 12 }, "dataBytes: must be a power of two"],
    [{ fastWrites: true, writePolicy: "write-through" }, "Add a writeBuffer"],
    [{ busBytes: 8 }, "busBytes: the native memory port is a line wide"],
    [{ memoryPort: "axi4", busBytes: 12 }, "a power of two from 1 to 32 for these lines, not 12"],
    [{ memoryPort: "axi4", busBytes: 64 }, "from 1 to 32 for these lines, not 64"],
    [{ memoryPort: "axi4", busBytes: 1, lineBytes: 512 }, "from 2 to 128 for these lines, not 1"],
    [{ format: "cachesmith-config/2", newKey: 1 }, "comes from a later cachesmith"],
    [{ system: { energy: { sleepRatio: 15 } } }, "sleepRatio: must be a number from 0 to 1"],
  ])("%j", (change, message) => {
    const attempt = () => resolveConfig({ ...base, ...change });
    expect(attempt).toThrow(message);
    expect(attempt).toThrow(InputError);
  });
});

test("each kind gets its own defaults and no other's", () => {
  const config = resolveConfig({ ...base, lookup: { kind: "limited" }, retention: { kind: "decay" } });
  expect(config.lookup).toEqual({ kind: "limited", interval: 8192, victims: 16 });
  expect(config.retention).toEqual({ kind: "decay", window: 8192, wakeCycles: 1 });
  expect(config.replacement).toBe("flag");
});

test("every key has a description", () => {
  expect([...keySchemas()].filter(([, { description }]) => !description)).toEqual([]);
});
