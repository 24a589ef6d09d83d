import { defineTechnique, fitsVector, needsWideRows, oneOf } from "cachesmith/plugin";
import { model } from "./model.js";
import { labBits, setBuffer } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "set-buffer",
  apiVersion: 1,
  schema: {
    setBuffer: oneOf("none", "write-through", "write-back")
      .default("none")
      .describe(
        "Answers from the last set read. A write hit reaches the data array at once, or when it is drained.",
      ),
  },
  select: ({ setBuffer }: { setBuffer: string }) =>
    setBuffer !== "none" && { drains: setBuffer === "write-back" },
  presets: { "l1-lab": { base: "l1-plain", keys: { setBuffer: "write-through" } } },
  provides: ["hit-buffer"],
  requires: [{ what: "whole-set-lookup", because: "it holds a whole set" }],
  check: (_, cache) => [...fitsVector("setBuffer", "sets", cache), ...needsWideRows("a set buffer", cache)],
  traits: () => ({ writesReadData: true }),
  counters: { setBufferHits: { label: "Set buffer hits", event: "set_buffer_hit" } },
  describe: ({ drains }) => `${drains ? "write-back" : "write-through"} set buffer`,
  model,
  rtl: (design, options) => [labBits(design), setBuffer(design, options)],
  samples,
});
