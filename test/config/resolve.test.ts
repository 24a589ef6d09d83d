import { expect, test } from "vitest";
import { keySchemas } from "../../src/config/explain.js";
import { presets } from "../../src/config/presets.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { has } from "../support/registered.js";

import { base, testRefusals } from "./refusals.js";

test("defaults are filled in", () => {
  expect(resolveConfig(base)).toEqual({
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
    ...(has("set-buffer") && { setBuffer: "none" }),
    lookup: { kind: "parallel" },
    ...(has("line-buffer") && { lineBuffer: false }),
    cpuPort: "native",
    memoryPort: "native",
    ...(has("control-port") && { controlPort: false }),
    system: {
      memoryCycles: 100,
      clockMHz: 1000,
      technology: "32nm-hp",
      requester: { postedWrites: false, window: 0, outstanding: 1 },
      energy: { sleepRatio: 0.15, offRatio: 0.03, wakeFjPerBit: 0.9, flopFjPerBit: 10, flopLeakageBits: 4 },
    },
  });
});

test("a word is never wider than a short line", () => {
  const config = resolveConfig({ size: 16, ways: 1, lineBytes: 4 });
  expect(config.wordBytes).toBe(4);
});

test.each([524288, "524288", "512KiB", "512 KB", "512kb", "512K", "0.5MiB", "524288 bytes"])(
  "size %s is 512 KiB",
  (size) => {
    expect(resolveConfig({ ...base, size }).size).toBe(524288);
  },
);

test.each(
  [
    ...Object.values(presets),
    { ...base, banks: 4, levels: { controller: { growAbove: 10 } } },
    { ...base, size: "96KiB", ways: 12, replacement: "random" },
  ].filter(has),
)("a resolved configuration loads again unchanged (%#)", (input) => {
  const saved = JSON.stringify(resolveConfig(input));
  expect(JSON.stringify(resolveConfig(JSON.parse(saved)))).toBe(saved);
});

testRefusals([
  [{ way: 4, ways: undefined }, "way: unknown key. Did you mean ways?"],
  [{ line_bytes: 4 }, "Did you mean lineBytes?"],
  [{ associativity: 4 }, "Did you mean ways?"],
  [{ memoryCycles: 4 }, "Did you mean system.memoryCycles?"],
  [{ system: { zzzzzz: 1 } }, "The keys here are memoryCycles, clockMHz, technology, requester and energy."],
  [{ ways: undefined }, "ways: is missing. It must be a whole number from 1 to 32."],
  [{ ways: "4" }, 'not "4". Remove the quotes.'],
  [{ ways: 2.5 }, "ways: must be a whole number from 1 to 32, not 2.5."],
  [{ writeAllocate: "no" }, 'must be true or false, not "no"'],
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
  [{ replacement: "fifo", levels: {} }, "replacement: levels moves lines by their recency"],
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
  [
    { lookup: { bits: 4 } },
    "lookup.bits: has no effect when lookup.kind is parallel. It belongs to partial-tag and switched.",
  ],
  [
    { lookup: { kind: "predicted", source: "hint" }, cpuPort: "axi4-lite" },
    "with a request. Use cpuPort native.",
  ],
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
  [{ resize: { kind: "sets", growAbove: 3 } }, "It belongs to miss-tags."],
  [{ resize: { kind: "miss-tags" }, replacement: "random" }, "keep the ways in order of age"],
  [{ dataBytes: 4 }, "dataBytes: must be from wordBytes (8) to lineBytes (32), not 4."],
  [{ dataBytes: 12 }, "dataBytes: must be a power of two"],
  [{ fastWrites: true, writePolicy: "write-through" }, "Add a writeBuffer"],
  [{ busBytes: 8 }, "busBytes: the native memory port is a line wide"],
  [{ format: "cachesmith-config/2", newKey: 1 }, "comes from a later cachesmith"],
  [{ system: { energy: { sleepRatio: 15 } } }, "sleepRatio: must be a number from 0 to 1"],
]);

test.runIf(has(["decay", "limited"]))("each kind gets its own defaults and no other's", () => {
  const config = resolveConfig({ ...base, lookup: { kind: "limited" }, retention: { kind: "decay" } });
  expect(config.lookup).toEqual({ kind: "limited", interval: 8192, victims: 16 });
  expect(config.retention).toEqual({ kind: "decay", window: 8192, wakeCycles: 1 });
  expect(config.replacement).toBe("flag");
});

test("every key has a description", () => {
  expect([...keySchemas()].filter(([, { description }]) => !description)).toEqual([]);
});
