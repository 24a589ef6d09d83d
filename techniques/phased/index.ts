import { defineTechnique } from "cachesmith/plugin";
import { model } from "./model.js";
import { phasedLookup } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "phased",
  apiVersion: 1,
  chosenBy: "lookup.kind",
  presets: { "l1-phased": { base: "l1-plain", keys: { lookup: { kind: "phased" } } } },
  provides: ["lookup"],
  traits: () => ({ readsTagsAlone: true }),
  describe: () => "phased lookup",
  model,
  rtl: phasedLookup,
  samples,
});
