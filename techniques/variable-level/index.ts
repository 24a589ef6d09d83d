import { defineTechnique, type KeysOf } from "cachesmith/plugin";
import { check, schema } from "./keys.js";
import { model } from "./model.js";
import { rtl } from "./rtl/index.js";
import { samples } from "./samples.js";

const steered = { setBuffer: "write-through", levels: { count: 3, directory: "vsl", steer: true } };

export default defineTechnique({
  name: "variable-level",
  apiVersion: 1,
  schema,
  select: ({ levels }: KeysOf<typeof schema>) => levels,
  presets: {
    "l2-two-level": { base: "l2-plain", keys: { levels: { count: 2, directory: "nod" } } },
    "l2-nod": { base: "l2-plain", keys: { levels: { count: 3, directory: "nod" } } },
    "l2-vsl": { base: "l2-plain", keys: { levels: { count: 3, directory: "vsl" } } },
    "l2-steered": { base: "l2-plain", keys: steered, uses: ["set-buffer"] },
    "l2-vsl-overlap": { base: "l2-plain-overlap", keys: steered, uses: ["set-buffer"] },
  },
  provides: ["lookup", "whole-set-lookup", "placement", "set-power"],
  requires: [{ what: "recency-order", because: "levels moves lines by their recency", key: "replacement" }],
  excludes: ({ directory }) => [
    directory === "none" && {
      what: "row-power",
      because: "with no directory, growing scans every tag and would wake every row",
      key: "levels.directory",
    },
  ],
  check,
  traits: ({ count, steer, wakeCycles, wake, controller }) => ({
    banks: 2 ** (count - 1),
    homeBits: count - 1,
    modes: count,
    choosesModes: controller !== false,
    movesLines: true,
    readsByHome: steer,
    bankWakeCycles: wakeCycles,
    wakesOneSet: wake === "set",
  }),
  counters: {
    secondaryHits: { label: "Secondary hits", event: "secondary_hit" },
    sleepHits: { label: "Sleep hits", event: "sleep_hit" },
    demotions: { label: "Demotions", event: "demotion" },
    modeChanges: { label: "Mode changes", event: "mode_change" },
  },
  describe: ({ count, directory, steer, wake }) =>
    [
      `${count} levels`,
      directory === "none" ? "no directory" : directory,
      steer && "steered",
      wake === "bank" && "banks wake whole",
    ]
      .filter(Boolean)
      .join(", "),
  model,
  rtl,
  samples,
});
