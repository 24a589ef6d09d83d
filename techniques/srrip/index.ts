import { defineTechnique, needsWays, wholeNumber } from "cachesmith/plugin";
import { model } from "./model.js";
import { rtl } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "srrip",
  apiVersion: 1,
  chosenBy: "replacement",
  schema: {
    rrpvBits: wholeNumber(1, 8).default(2).describe("Bits of each line's re-reference prediction value."),
  },
  provides: ["replacement"],
  check: (_options, cache) => needsWays("replacement", "srrip", cache),
  counters: { srripAgings: { label: "Sets aged", event: "srrip_aging" } },
  model,
  rtl,
  samples,
});
