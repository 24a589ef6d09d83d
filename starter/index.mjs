import { defineTechnique, flag, needsWays } from "cachesmith/plugin";
import { model } from "./model.mjs";
import { rtl } from "./rtl.mjs";

export default defineTechnique({
  name: "my-policy",
  apiVersion: 1,
  chosenBy: "replacement",
  schema: {
    hitsProtect: flag().default(true).describe("A hit protects its line, as a refill does."),
  },
  provides: ["replacement"],
  check: (_options, cache) => needsWays("replacement", "my-policy", cache),
  counters: { myPolicyVictims: { label: "Victims chosen", event: "my_policy_victim" } },
  model,
  rtl,
});
