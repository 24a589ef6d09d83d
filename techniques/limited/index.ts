import { defineTechnique, fitsVector, needsWays } from "cachesmith/plugin";
import { schema } from "./keys.js";
import { model } from "./model.js";
import { limitedLookup, victimCache } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "limited",
  apiVersion: 1,
  chosenBy: "lookup.kind",
  schema,
  implies: { replacement: "flag" },
  presets: { "l1-limited": { base: "l1-plain", keys: { lookup: { kind: "limited" } } } },
  provides: ["lookup", "replacement"],
  *check(_, cache) {
    yield* needsWays("lookup.kind", "limited", cache);
    yield* fitsVector("lookup.kind", "lines", cache);
  },
  buildsOn: { random: () => ({}) },
  counters: {
    secondaryHits: { label: "Victim cache hits", event: "secondary_hit", when: ({ victims }) => victims > 0 },
  },
  describe: () => "limited lookup",
  model,
  rtl: (design, options) => [
    limitedLookup(design, options),
    options.victims > 0 && victimCache(design, options),
  ],
  samples,
});
