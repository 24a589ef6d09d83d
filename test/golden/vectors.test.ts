import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { runModel } from "../../golden/run.js";
import { has } from "../support/registered.js";
import { accessesOf } from "../support/traces.js";
import { designOf, outcomeLetters, predict } from "./support.js";

const folder = new URL("../vectors/", import.meta.url);
const read = (file: string) => readFileSync(new URL(file, folder), "utf8");
const names = readdirSync(folder).flatMap((file) => file.match(/^(.+)\.json$/)?.[1] ?? []);

describe.each(names)("%s", (name) => {
  const { config, counts, outcomes } = JSON.parse(read(`${name}.json`));
  const trace = read(`${name}.trace`);

  it.runIf(has(config))("gives the known counts", async () => {
    const design = designOf(config);
    expect((await runModel(design, accessesOf(trace, design))).counts).toMatchObject(counts);
  });

  it.runIf(has(config)).each([0, 0.4])("gives the known outcomes with stalls of %d", async (stall) => {
    const { predictions, activity } = await predict(config, trace, stall);
    expect(outcomeLetters(predictions)).toBe(outcomes);
    expect(activity.counts).toMatchObject(counts);
  });
});
