import { defineTechnique, isPowerOfTwo } from "cachesmith/plugin";
import { axi4Subordinate } from "./bench.js";
import { model } from "./model.js";
import { axi4Memory } from "./rtl.js";
import { samples } from "./samples.js";

/** The limits of AXI4. */
const widestBusBytes = 128;
const longestBurst = 256;

export default defineTechnique({
  name: "axi4",
  apiVersion: 1,
  chosenBy: "memoryPort",
  presets: {
    "l1-small": {
      base: "l1-plain",
      // With two ways the tree is LRU in one bit.
      keys: {
        size: "16KiB",
        ways: 2,
        wordBytes: 4,
        addressBits: 32,
        replacement: "plru",
        memoryPort: "axi4",
        busBytes: 4,
        dataBytes: 4,
        stateIn: "sram",
        fastWrites: true,
      },
      uses: ["plru"],
    },
  },
  provides: ["memory-port"],
  *check(_, { config: { busBytes }, lineBytes }) {
    const [narrowest, widest] = [Math.ceil(lineBytes / longestBurst), Math.min(lineBytes, widestBusBytes)];
    if (busBytes !== undefined && (!isPowerOfTwo(busBytes) || busBytes > widest || busBytes < narrowest)) {
      yield {
        key: "busBytes",
        reason: `must be a power of two from ${narrowest} to ${widest} for these lines, not ${busBytes}.`,
      };
    }
  },
  traits(_, { config, lineBytes, wordBytes, rowsPerLine }) {
    const { busBytes = Math.min(lineBytes, widestBusBytes), earlyRestart } = config;
    return {
      busBytes,
      errors: true,
      keepsLine: rowsPerLine > 1 && busBytes < lineBytes && config.missesInFlight === 1,
      wordsComeFirst: earlyRestart && Math.max(busBytes, wordBytes) < lineBytes,
    };
  },
  describe: (_, { config: { busBytes } }) => `${busBytes ? `${8 * busBytes}-bit ` : ""}AXI4 to memory`,
  model,
  rtl: axi4Memory,
  bench: axi4Subordinate,
  samples,
});
