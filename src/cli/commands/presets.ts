import { defineCommand } from "../command.js";
import { jsonFlag } from "../flags.js";
import { print } from "../output.js";

export const presetsCommand = defineCommand({
  name: "presets",
  operands: "[name]",
  summary: "List the presets, bundled traces and technologies, or print one preset",
  explains: { name: "a preset to print as YAML" },
  flags: jsonFlag,
  examples: [["l2-vsl > cache.yaml", "Start a configuration of your own"]],
  async run([name], flags): Promise<void> {
    const { catalogue, presetNamed } = await import("../../api/catalogue.js");
    if (name === undefined) {
      const { reportCatalogue } = await import("../text/catalogue.js");
      const bundled = catalogue();
      return print(flags, bundled, () => reportCatalogue(bundled));
    }
    const preset = presetNamed(name);
    const { configAsYaml } = await import("../../report/config-yaml.js");
    print(flags, preset, () => configAsYaml({ config: preset }));
  },
});
