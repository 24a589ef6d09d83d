import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Regions, readFunctions } from "../../src/profile/regions.js";
import { cachesmith, scratchFile, scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";

import { banked, cache, hinted, profiled, switched } from "./support.js";

test("a listing gives functions, and blocks fill the rest", () => {
  const listing =
    "\na.o:\n         U puts\n00002000 D data\n00001000 00000010 T sized\n00001000 W alias\n00001100 t open\n";
  const regions = new Regions(readFunctions(scratchFile("app.nm", listing)));
  const names = [0xfff, 0x100f, 0x1010, 0x1fff, 0x2000].map((pc) => regions.of(pc).name);
  expect(names).toEqual(["0x0", "sized", "0x1000", "open", "0x2000"]);
  expect(() => readFunctions(scratchFile("bad.nm", "00001000 T f\nr 40\n"))).toThrow(/line 2: .*nm -S/);
});

test.each(
  [
    [cache, "r 0\n", {}, /nothing to profile/],
    [hinted, "i 0\nr 0\n", {}, /line 2: .*no PC/],
    [hinted, "i 0\n", { name: "out.yaml" }, /profile is a trace/],
    [hinted, "i 0\n", { symbols: "app.nm" }, /--symbols .* no effect/],
    [hinted, "i 0\n", { name: "in.trace" }, /also an input/],
    [switched, "r 0\n", {}, /no fetch and no PC/],
    [switched, "# nothing\n", {}, /empty/],
    [banked, "r 0\n", {}, /profile is a configuration/],
    [{ ...cache, retention: { kind: "banks", successors: 0 } }, "r 0\n", { name: "a.yaml" }, /no table/],
  ].filter(has),
)("refusal %#", async (config, text, options, message) => {
  await expect(profiled(config, text, options)).rejects.toThrow(message);
});

test.runIf(has(["active-banks", "predicted"]))(
  "the command spares its inputs and an old output, and takes a pipe where one pass is enough",
  async () => {
    const cwd = scratchFolder({ "old.trace": "r 1", "wide.trace": "i 40\ni ffffffffffffff00\n" });
    writeFileSync(join(cwd, "cache.json"), JSON.stringify(banked));
    const hints = ["--set", "lookup.source=hint", "--out", "old.trace"];
    const outcomes = await Promise.all([
      cachesmith(["profile", "cache.json", "gcc-l1", "--out", "./cache.json"], { cwd }),
      cachesmith(["profile", "l1-predicted", "wide.trace", ...hints], { cwd }),
      cachesmith(["profile", "l1-predicted", "-", ...hints], { cwd, input: "i 40\n" }),
      cachesmith(["profile", "cache.json", "-", "--out", "new.yaml", "--json"], { cwd, input: "r 300\n" }),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual([2, 2, 2, 0]);
    expect(outcomes.map(({ stderr }) => stderr).join()).toMatch(
      /also an input.*line 2: .*addressBits.*only once/s,
    );
    expect(JSON.parse(outcomes[3].stdout)).toMatchObject({ format: "cachesmith-profile/1", switches: 1 });
    expect(readdirSync(cwd).sort()).toEqual(["cache.json", "new.yaml", "old.trace", "wide.trace"]);
    expect(readFileSync(join(cwd, "old.trace"), "utf8")).toBe("r 1");
  },
);
