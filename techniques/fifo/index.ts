import { defineTechnique, needsWays } from "cachesmith/plugin";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "fifo",
  apiVersion: 1,
  chosenBy: "replacement",
  check: (_, cache) => needsWays("replacement", "fifo", cache),
  buildsOn: { lru: () => ({ hitsRenew: false }) },
  samples,
});
