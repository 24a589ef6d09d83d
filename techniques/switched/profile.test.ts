import { expect, test } from "vitest";
import { run } from "../../src/api/run.js";
import { cache, profiled, switched } from "../../test/profile/support.js";
import { scratchFile } from "../../test/support/cli.js";
import { choosePlan } from "./profile.js";

test("functions get the modes that suit them, within 1% of the cycles", async () => {
  // One stays in a line. The other reads lines whose partial tags are alike, each in a set of its own.
  const aliases = [0, 1, 2, 3].flatMap((way) => [`${2 * way}020`, `${2 * way}040`]);
  const warm = aliases.map((address) => `r ${address} 1 pc=5100\n`).join("");
  const round = "r 60 1 pc=5000\n".repeat(2000) + "r 20 1 pc=5100\nr 40 1 pc=5100\n".repeat(1000);
  const symbols = scratchFile("app.nm", "0000000000005000 T stay\n0000000000005100 t hop(int, char)\n");
  const text = `push predicted gap=5\n${warm}${round.repeat(2)}`;
  const { summary, lines, out } = await profiled(switched, text, { symbols });
  const modes = Object.fromEntries(summary.regions.map(({ name, mode }) => [name, mode]));
  expect(modes).toEqual({ stay: expect.stringMatching(/\+buffer$/), "hop(int, char)": "predicted" });
  expect(lines.filter((line) => line.startsWith("r ")).length).toBe(8008);
  expect(lines.filter((line) => line.includes("gap"))).toEqual(["r 20 1 gap=5 pc=5100"]);
  expect(lines.filter((line) => line.startsWith("push")).length).toBeGreaterThan(2);

  const [ours, parallel] = [await run(switched, out), await run(cache, out)];
  expect(ours.cycles).toBeLessThanOrEqual(1.01 * parallel.cycles);
  expect(ours.counts.lineBufferHits).toBe(3998);
  expect(ours.energy.dynamicPj).toBeLessThan(parallel.energy.dynamicPj / 2);
});

test("a mode must be quick enough, and worth its pushes and pops", () => {
  const region = (visits, predicted, partial) => ({
    region: {},
    visits,
    byMode: [[1000, 100], predicted, partial, [1000, 200], [1000, 200], [1000, 200]].map(
      ([cycles, energyPj]) => ({ cycles, energyPj }),
    ),
  });
  const costs = [
    region(100, [1011, 10], [1000, 60]),
    region(1, [1006, 10], [1000, 60]),
    region(1, [1007, 10], [1000, 60]),
    region(2, [1000, 55], [1000, 60]),
  ];
  const { base, modes } = choosePlan(costs, { cycles: 4, energyPj: 3 });
  expect([base, ...modes.values()]).toEqual([2, 2, 1, 2, 2]);
});

test("symbols of another program are refused", async () => {
  const symbols = scratchFile("app.nm", "00001000 00000010 T main\n");
  await expect(profiled(switched, "i 109000\n", { symbols })).rejects.toThrow(/-no-pie/);
});
