import { defineTechnique, flag } from "cachesmith/plugin";
import { registerManager } from "./bench.js";
import { model } from "./model.js";
import { controlPort } from "./rtl.js";
import { samples } from "./samples.js";

export default defineTechnique({
  name: "control-port",
  apiVersion: 1,
  schema: {
    controlPort: flag()
      .default(false)
      .describe(
        "Registers for flush, clean, invalidate, the mode and event counters, in place of the flush and mode pins.",
      ),
  },
  select: ({ controlPort }) => controlPort && {},
  provides: ["command-port"],
  traits: () => ({ commands: true }),
  describe: () => "control port",
  model,
  rtl: controlPort,
  bench: registerManager,
  samples,
});
