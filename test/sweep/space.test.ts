import { join } from "node:path";
import { expect, test } from "vitest";
import { sweep } from "../../src/api/sweep.js";
import { InputError } from "../../src/common/errors.js";
import { readBase } from "../../src/sweep/base.js";
import { readSweepFile } from "../../src/sweep/file.js";
import { paretoFront } from "../../src/sweep/rank.js";
import { expand } from "../../src/sweep/space.js";
import { scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";

async function spaceOf(vary, base = "l2-plain", files = {}) {
  const folder = scratchFolder({ ...files, "s.yaml": `base: ${base}\ntraces: [gcc]\nvary:\n${vary}` });
  const file = readSweepFile(join(folder, "s.yaml"));
  const space = await expand(file, await readBase(file, "base"));
  return { ...space, folder, configs: space.points.map(({ design }) => design.config) };
}

test.runIf(has("variable-level"))(
  "every combination is a point, a duplicate, or refused and counted under its reason",
  async () => {
    const space = await spaceOf(`
  levels.steer: [false, true]
  levels: [false, {directory: nod}, {directory: vsl}]
  ways: [4, 3]`);
    expect([space.combinations, space.duplicates]).toEqual([12, 1]);
    expect(space.refused.map(({ key, count }) => [key, count])).toEqual([
      ["size", 6],
      ["levels.steer", 1],
    ]);
    expect(space.configs.map(({ levels }) => levels && [levels.directory, levels.steer])).toEqual([
      undefined,
      ["nod", false],
      ["vsl", false],
      ["vsl", true],
    ]);
    expect(space.points[0].settings).toEqual({ levels: false, ways: 4 });
  },
);

test("spellings of one cache are merged, across a list of grids too", async () => {
  const space = await spaceOf("  - {size: [512KiB, 524288], banks: [null, 1]}\n  - {ways: [4, 8]}");
  expect([space.combinations, space.duplicates]).toEqual([6, 4]);
  expect(space.configs.map(({ ways }) => ways)).toEqual([4, 8]);
});

test.runIf(has("variable-level"))(
  "nested keys and lone values mean what dotted keys and lists do",
  async () => {
    const { configs } = await spaceOf(
      "  levels:\n    count: [2, 4]\n    controller: {interval: 64}",
      "l2-nod",
    );
    expect(configs.map(({ levels }) => [levels.count, levels.controller.interval, levels.directory])).toEqual(
      [
        [2, 64, "nod"],
        [4, 64, "nod"],
      ],
    );
  },
);

test.each([
  ["{size: 4KiB, ways: 2, lineBytes: 64}", {}],
  ["sub/c.yaml", { "sub/c.yaml": "size: 4KiB\nways: 2\nlineBytes: 64" }],
  ["c.json", { "c.json": '{"size": 4096, /* two */ "ways": 2, "lineBytes": 64}' }],
  ["c.ts", { "c.ts": "export default { size: 4096, ways: 2 as number, lineBytes: 64 };" }],
])("the defaults of the base %s follow the keys that vary", async (base, files) => {
  const { configs } = await spaceOf("  lineBytes: [4, 64]", base, files);
  expect(configs.map(({ size, wordBytes }) => [size, wordBytes])).toEqual([
    [4096, 4],
    [4096, 8],
  ]);
});

const head = "base: l2-plain\ntraces: [gcc]\n";
const numbers = `[${Array.from({ length: 40 }, (_, i) => i + 1)}]`;

test.each(
  [
    ["", "s.yaml: a sweep must hold the keys base, vary and traces"],
    [head, "s.yaml: vary: is missing"],
    [`${head}vary: {}\nwarmpu: 3`, "s.yaml:4: warmpu: unknown key. Did you mean warmup?"],
    [`${head}vary: {}\nlimit: 0`, "s.yaml:4: limit: must be a whole number from 1"],
    [`format: cachesmith-sweep/2\n${head}new: 1`, "s.yaml:1: format: cachesmith-sweep/2 comes from a later"],
    [`${head}vary:\n  wayz: [1]`, "s.yaml:4: wayz: unknown key. Did you mean ways?"],
    [`${head}vary:\n  level.count: [2]`, "s.yaml:4: level: unknown key. Did you mean levels?"],
    [
      `${head}vary:\n  ways:\n    - 2\n    - many`,
      's.yaml:6: ways: must be a whole number from 1 to 32, not "many"',
    ],
    [`${head}vary:\n  - ways: [2]\n  - levels:\n    - {count: 9}`, "s.yaml:6: levels.count: must be a whole"],
    [`${head}vary:\n  retention.window: [64] # of drowsy`, "s.yaml:4: retention.kind: is missing"],
    [`${head}vary:\n  ways: []`, "s.yaml:4: ways: needs at least one value"],
    [
      `${head}vary:\n  - levels.count: [2]\n    levels: {count: [3]}`,
      "s.yaml:5: vary.0.levels.count: is already set on line 4",
    ],
    [`${head}vary:\n  ways: [3, 5]`, "s.yaml:3: vary: every combination is refused"],
    [`${head}vary:\n  system.technology: [no.csv]`, "s.yaml:4: system.technology: "],
    [`${head}vary: {a: ${numbers}, b: ${numbers}, c: ${numbers}}`, "vary: makes 64,000 combinations"],
    ["base: l2-plan\ntraces: [gcc]\nvary: {}", 's.yaml:1: base: "l2-plan" is neither a preset nor a file'],
    ["traces: [gcc]\nvary: {}\nbase:\n  size: 4KiB\n  lineBytes: 64\n  ways: 0", "s.yaml:6: ways: must be"],
    ["base: l2-plain\nvary: {}\ntraces:\n  - gcc\n  - gone", "s.yaml:5: traces: "],
    ["base: l2-plain\nvary: {}\ntraces: [gcc, gcc]", "s.yaml:3: traces: gcc is listed twice"],
    [
      "base: l2-plain\nvary: {}\ntraces: []",
      "s.yaml:3: traces: must be a list of at least one trace, not empty",
    ],
  ].filter(has),
)("a faulty sweep file is refused at its place (%#)", async (text, message) => {
  const folder = scratchFolder({ "s.yaml": text });
  const error = await sweep(join(folder, "s.yaml"), { out: join(folder, "out") }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});

test("the front is exactly the points that no other beats", () => {
  const items = Array.from({ length: 200 }, (_, i) => ({
    mean: { microseconds: (i * 7) % 11, energyPj: 12 - ((i * 7) % 11) + ((i * i) % 5) - (i % 3) },
  }));
  const beats = ({ mean: a }, { mean: b }) =>
    a.microseconds <= b.microseconds &&
    a.energyPj <= b.energyPj &&
    a.microseconds + a.energyPj < b.microseconds + b.energyPj;
  const unbeaten = items.filter((item) => !items.some((other) => beats(other, item)));
  const front = paretoFront(items);
  expect(items.map((item) => front.includes(item))).toEqual(items.map((item) => unbeaten.includes(item)));
  expect(unbeaten.length).toBeGreaterThan(3);
});
