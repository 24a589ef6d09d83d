import { defineTechnique, needsWays } from "cachesmith/plugin";
import { schema } from "./keys.js";
import { model } from "./model.js";
import { sequentialLookup, sequentialPlacement } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "sequential",
  apiVersion: 1,
  chosenBy: "lookup.kind",
  schema,
  presets: {
    "l1-sequential": { base: "l1-plain", keys: { lookup: { kind: "sequential", placement: "promote" } } },
  },
  provides: ({ placement }) => ["lookup", placement !== "none" && "placement"],
  requires: ({ placement }) => [
    placement !== "none" && {
      what: "age-order",
      because: "a line's age moves with it",
      key: "lookup.placement",
    },
  ],
  check: (_, cache) => needsWays("lookup.kind", "sequential", cache),
  traits: ({ placement }) => ({ movesLines: placement !== "none" }),
  describe: ({ placement }) => `sequential lookup${placement === "none" ? "" : ` (${placement})`}`,
  model,
  rtl: (design, options) => [
    sequentialLookup(design, options),
    options.placement !== "none" && sequentialPlacement(design, options),
  ],
  samples,
});
