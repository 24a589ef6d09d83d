import { defineTechnique } from "cachesmith/plugin";
import { axi4LiteCpu } from "./rtl.js";

export default defineTechnique({
  name: "axi4-lite",
  apiVersion: 1,
  chosenBy: "cpuPort",
  provides: ["cpu-port"],
  *check(_, { wordBytes }) {
    if (wordBytes !== 4 && wordBytes !== 8) {
      yield {
        key: "cpuPort",
        reason: `AXI4-Lite is 32 or 64 bits wide, so wordBytes must be 4 or 8, not ${wordBytes}.`,
      };
    }
  },
  describe: () => "AXI4-Lite requests",
  rtl: axi4LiteCpu,
});
