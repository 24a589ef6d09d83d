import { defineTechnique, wholeNumber } from "cachesmith/plugin";
import { model } from "./model.js";
import { partialTagLookup, partialTags } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "partial-tag",
  apiVersion: 1,
  chosenBy: "lookup.kind",
  schema: { bits: wholeNumber(1, 16).default(3).describe("Tag bits that are compared first.") },
  presets: { "l1-partial-tag": { base: "l1-plain", keys: { lookup: { kind: "partial-tag" } } } },
  provides: ["lookup"],
  *check({ bits }, { lineAddressBits, indexBits }) {
    const tagBits = lineAddressBits - indexBits;
    if (bits > tagBits)
      yield { key: "lookup.bits", reason: `must be at most the ${tagBits} bits of a tag, not ${bits}.` };
  },
  describe: () => "partial-tag lookup",
  model,
  rtl: (design, options) => [partialTagLookup(design), partialTags(design, options)],
  samples,
});
