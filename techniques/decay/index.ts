import { defineTechnique, fitsVector } from "cachesmith/plugin";
import { schema } from "./keys.js";
import { model } from "./model.js";
import { decay } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "decay",
  apiVersion: 1,
  chosenBy: "retention.kind",
  schema,
  presets: {
    "l1-decay": { base: "l1-plain", keys: { retention: { kind: "decay" } } },
    "l2-decay": { base: "l2-plain", keys: { retention: { kind: "decay", window: 1_048_576 } } },
  },
  provides: ["row-power"],
  excludes: [{ what: "set-power", because: "decay drops lines without reading their tags" }],
  *check({ window }, cache) {
    yield* fitsVector("retention", "lines", cache);
    // A tick takes 2 cycles, so at 4 apart requests still get their turn.
    if (window % 4 !== 0 || window < 16) {
      yield {
        key: "retention.window",
        reason: `decay ticks four times a window, so it must be a multiple of 4 from 16 up, not ${window}.`,
      };
    }
  },
  traits: ({ wakeCycles }) => ({ rowState: "off", rowWakeCycles: wakeCycles }),
  counters: { wakeStalls: { label: "Wake stalls", event: "wake_stall" }, decays: "Lines decayed" },
  model,
  rtl: decay,
  samples,
});
