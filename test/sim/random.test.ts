import fc from "fast-check";
import { expect, test } from "vitest";
import { cases, configs } from "../support/arbitraries.js";
import { cosim, matches } from "./support.js";

// Sampled, since shrinking a failure would take a build for every try.
const samples = fc.sample(cases(configs(), 100), { seed: 2, numRuns: 20 });

test.each(samples.map((sample, seed) => ({ ...sample, seed })))(
  "random configuration $seed matches the model",
  async ({ config, trace, seed }) => {
    const stall = [0, 0.2, 0.5, 1][seed % 4];
    const warmup = seed % 3 === 0 ? 1 : undefined;
    const { simulators } = await cosim(config, `r 0\n${trace}`, { stall, seed, warmup });
    expect(simulators, JSON.stringify(config)).toEqual(matches(["icarus"]));
  },
);
