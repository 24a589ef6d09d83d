import { defineTechnique } from "cachesmith/plugin";
import { check, schema } from "./keys.js";
import { model } from "./model.js";
import { profile } from "./profile.js";
import { activeBanks } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "active-banks",
  apiVersion: 1,
  chosenBy: "retention.kind",
  as: "banks",
  schema,
  presets: {
    "l1-banks": { base: "l1-plain", keys: { retention: { kind: "banks" } } },
    "l2-best": {
      base: "l2-plain",
      keys: { lookup: { kind: "partial-tag" }, retention: { kind: "banks", banks: 256, successors: 0 } },
      uses: ["partial-tag"],
    },
  },
  provides: ["row-power"],
  excludes: [{ what: "set-power", because: "banks wakes whole groups of sets" }],
  check,
  traits: ({ wakeCycles }) => ({ rowState: "sleep", rowWakeCycles: wakeCycles }),
  counters: { wakeStalls: { label: "Wake stalls", event: "wake_stall" } },
  describe: ({ banks, successors }) => `${successors + 1} of ${banks} banks awake`,
  model,
  rtl: activeBanks,
  profile,
  samples,
});
