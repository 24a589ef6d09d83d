import { defineTechnique, isPowerOfTwo, needsWays } from "cachesmith/plugin";
import { model } from "./model.js";
import { plru } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "plru",
  apiVersion: 1,
  chosenBy: "replacement",
  provides: ["replacement"],
  *check(_, cache) {
    yield* needsWays("replacement", "plru", cache);
    if (!isPowerOfTwo(cache.ways)) {
      yield {
        key: "replacement",
        reason: `plru is a binary tree, so ways must be a power of two, not ${cache.ways}. lru takes any number.`,
      };
    }
  },
  model,
  rtl: plru,
  samples,
});
