import { defineTechnique } from "cachesmith/plugin";
import { check, schema } from "./keys.js";
import { model } from "./model.js";
import { missTags, wayResizer } from "./rtl.js";
import { samples } from "./samples.js";

const because = "miss-tags replaces among some of a set's ways";

export default defineTechnique({
  name: "miss-tags",
  apiVersion: 1,
  chosenBy: "resize.kind",
  schema,
  presets: { "l1-miss-tags": { base: "l1-plain", keys: { resize: { kind: "miss-tags" } } } },
  provides: ["row-power"],
  requires: [{ what: "age-order", because }],
  excludes: [{ what: "placement", because }],
  check,
  traits: ({ wakeCycles }) => ({ rowState: "off", rowWakeCycles: wakeCycles }),
  counters: { resizes: { label: "Resizes", event: "resize" } },
  describe: () => "resized by miss tags",
  model,
  rtl: (design, options) => [missTags(design), wayResizer(design, options)],
  samples,
});
