import { defineTechnique, wholeNumber } from "cachesmith/plugin";
import { model } from "./model.js";
import { profile } from "./profile.js";
import { switchedLookup } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "switched",
  apiVersion: 1,
  chosenBy: "lookup.kind",
  schema: { bits: wholeNumber(1, 16).default(3).describe("Tag bits that are compared first.") },
  presets: { "l1-switched": { base: "l1-plain", keys: { lookup: { kind: "switched" } } } },
  provides: ["lookup"],
  buildsOn: {
    predicted: () => ({ source: "mru", probe: "way" }),
    "partial-tag": ({ bits }) => ({ bits }),
    "line-buffer": () => ({}),
  },
  traits: () => ({ modeStack: true }),
  describe: () => "switched lookup",
  model,
  rtl: switchedLookup,
  profile,
  samples,
});
