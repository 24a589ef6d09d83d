import { bitsFor, defineTechnique } from "cachesmith/plugin";
import { check, schema } from "./keys.js";
import { model } from "./model.js";
import { profile } from "./profile.js";
import { rtl } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "predicted",
  apiVersion: 1,
  chosenBy: "lookup.kind",
  schema,
  presets: { "l1-predicted": { base: "l1-plain", keys: { lookup: { kind: "predicted" } } } },
  provides: ["lookup"],
  requires: ({ source }) => [
    (source === "pc" || source === "hint") && {
      what: "request-sideband",
      because: `${source} comes with each request`,
      key: "lookup.source",
    },
  ],
  check,
  traits: ({ probe, source, entries }) => ({
    readsTagsAlone: probe !== "way",
    pcBits: source === "pc" ? bitsFor(entries - 1) : 0,
    wayHints: source === "hint",
  }),
  describe: ({ source, probe }) => `predicted lookup (${source}${probe === "way" ? "" : `, ${probe}`})`,
  model,
  rtl,
  profile,
  samples,
});
