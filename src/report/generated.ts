import type { Generated } from "../api/generate.js";
import { listOf } from "../config/wording.js";
import { describeCache } from "./describe.js";
import { plural } from "./format.js";

export function reportGenerated({ config, folder, files, removed }: Generated): string {
  const verilog = files.filter((name) => name.endsWith(".v"));
  const contents = [
    plural(verilog.length, "Verilog file"),
    ...files.filter((name) => !verilog.includes(name)),
  ];
  return [
    `Wrote ${listOf(contents, "and")} to ${folder}`,
    `  top module ${config.name}: ${describeCache(config)}`,
    ...(removed.length > 0 ? [`  removed ${listOf(removed, "and")}, which this design does not use`] : []),
  ].join("\n");
}
