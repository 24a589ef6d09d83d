import type { Generated } from "../../api/generate.js";
import { listOf } from "../../common/wording.js";
import { describeCache } from "../../report/describe.js";
import { formatCount, plural, table } from "../../report/format.js";

export function reportGenerated(generated: Generated): string {
  const { config, folder, files, removed, kept, srams } = generated;
  const others = files.filter((name) => !name.endsWith(".v") || name.endsWith("_example.v"));
  const shapes = srams.map(({ holds, instances, rows, bits, lanes }) => [
    `    ${holds}`,
    `${formatCount(instances)} of`,
    plural(rows, "row"),
    `× ${plural(bits, "bit")}`,
    lanes > 1 ? "with byte enables" : "",
  ]);
  return [
    `Wrote ${listOf([plural(files.length - others.length, "Verilog file"), ...others], "and")} to ${folder}`,
    `  top module ${config.name}: ${describeCache(generated)}`,
    `  single-port SRAMs, all through ${config.name}_sram${files.includes(`${config.name}_narrow_sram.v`) ? ` and ${config.name}_narrow_sram` : ""}:`,
    table(shapes, "lrrll"),
    ...(files.includes(`${config.name}_state_sram.v`)
      ? [`  state is in ${config.name}_state_sram, with a read port and a write port`]
      : []),
    ...kept.map(({ file, model }) => `  kept your ${file}; the generated one is ${model}`),
    ...(removed.length > 0 ? [`  removed ${listOf(removed, "and")}, which this design does not use`] : []),
  ].join("\n");
}
