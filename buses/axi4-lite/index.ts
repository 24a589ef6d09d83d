import { defineTechnique } from "cachesmith/plugin";
import { model } from "./model.js";
import { axi4LiteCpu } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "axi4-lite",
  apiVersion: 1,
  chosenBy: "cpuPort",
  provides: ["cpu-port"],
  *check(_, { config, wordBytes }) {
    const { postedWrites, window, outstanding } = config.system.requester;
    if (config.idBits > 0)
      yield { key: "idBits", reason: "AXI4-Lite has no IDs. Remove it, or use cpuPort native." };
    if (postedWrites || window > 0 || outstanding > 1) {
      yield {
        key: "system.requester",
        reason: "the requester on AXI4-Lite has one transaction in flight. Remove it, or use cpuPort native.",
      };
    }
    if (wordBytes !== 4 && wordBytes !== 8) {
      yield {
        key: "cpuPort",
        reason: `AXI4-Lite is 32 or 64 bits wide, so wordBytes must be 4 or 8, not ${wordBytes}.`,
      };
    }
  },
  describe: () => "AXI4-Lite requests",
  model,
  rtl: axi4LiteCpu,
  bench: () => ({ template: "bench", drives: /^s_axi_/, payload: /^s_axi_(rdata|[rb]resp)_o$/ }),
  samples,
});
