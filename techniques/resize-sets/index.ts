import { defineTechnique } from "cachesmith/plugin";
import { check, fewestIndexBits, schema } from "./keys.js";
import { model } from "./model.js";
import { setResizer } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "resize-sets",
  apiVersion: 1,
  chosenBy: "resize.kind",
  as: "sets",
  schema,
  presets: { "l1-dri": { base: "l1-plain", keys: { resize: { kind: "sets" } } } },
  provides: ["row-power", "set-power"],
  check,
  traits: (options, cache) => ({
    homeBits: cache.indexBits - fewestIndexBits(options, cache),
    rowState: "off",
    rowWakeCycles: options.wakeCycles,
  }),
  counters: { resizes: { label: "Resizes", event: "resize" } },
  describe: () => "resized by sets",
  model,
  rtl: setResizer,
  samples,
});
