import { defineTechnique, fitsVector } from "cachesmith/plugin";
import { schema } from "./keys.js";
import { model } from "./model.js";
import { drowsy } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "drowsy",
  apiVersion: 1,
  chosenBy: "retention.kind",
  schema,
  presets: {
    "l1-drowsy": { base: "l1-plain", keys: { retention: { kind: "drowsy" } } },
    "l2-drowsy": { base: "l2-plain", keys: { retention: { kind: "drowsy" } } },
  },
  provides: ["row-power"],
  excludes: ({ wakeAhead }) => [
    wakeAhead !== "none" && {
      what: "set-power",
      because: "waking ahead has to know the next line's set",
      key: "retention.wakeAhead",
    },
  ],
  *check({ wakeAhead }, cache) {
    yield* fitsVector("retention", "lines", cache);
    if (wakeAhead !== "none" && cache.sets === 1)
      yield { key: "retention.wakeAhead", reason: "has no effect with one set, which has no next." };
  },
  traits: ({ wakeCycles }) => ({ rowState: "sleep", rowWakeCycles: wakeCycles }),
  counters: { wakeStalls: { label: "Wake stalls", event: "wake_stall" } },
  describe({ policy, tags, wakeAhead }): string {
    const details = [policy, tags === "drowsy" && "tags too", wakeAhead !== "none" && wakeAhead];
    return `drowsy lines (${details.filter(Boolean).join(", ")})`;
  },
  model,
  rtl: drowsy,
  samples,
});
