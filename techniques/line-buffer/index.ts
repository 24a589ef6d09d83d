import { defineTechnique, flag, needsWideRows } from "cachesmith/plugin";
import { model } from "./model.js";
import { lineBuffer } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "line-buffer",
  apiVersion: 1,
  schema: {
    lineBuffer: flag().default(false).describe("Answers from the last line accessed, with no array read."),
  },
  select: ({ lineBuffer }) => lineBuffer && {},
  presets: { "l1-line-buffer": { base: "l1-plain", keys: { lineBuffer: true } } },
  provides: ["hit-buffer"],
  check: (_, cache) => needsWideRows("a line buffer", cache),
  counters: { lineBufferHits: { label: "Line buffer hits", event: "line_buffer_hit" } },
  describe: () => "line buffer",
  model,
  rtl: lineBuffer,
  samples,
});
