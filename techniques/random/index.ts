import { defineTechnique, needsWays } from "cachesmith/plugin";
import { model } from "./model.js";
import { random } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "random",
  apiVersion: 1,
  chosenBy: "replacement",
  provides: ["replacement"],
  check: (_, cache) => needsWays("replacement", "random", cache),
  model,
  rtl: random,
  samples,
});
