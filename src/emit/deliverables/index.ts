import { join } from "node:path";
import { packagePath } from "../../common/package.js";
import type { Blueprint } from "../../contracts/technique.js";
import { describeHardware } from "../../hardware/cache.js";
import { renderTemplate } from "../handlebars.js";
import { emitVerilog } from "../verilog.js";
import { constraintValues } from "./constraints.js";
import { dataSheetValues } from "./data-sheet.js";
import { exampleValues } from "./example.js";
import { type SramShape, sramShapes } from "./storage.js";

/** Every file that `generate` writes, by its name, and the SRAMs that the design needs. */
export function emitDeliverables(
  design: Blueprint,
  description: string,
): { files: Map<string, string>; srams: SramShape[] } {
  const { name } = design.config;
  const hardware = describeHardware(design);
  const files = emitVerilog(design);
  const sources = [...files.keys()].filter((file) => file.endsWith(".v"));
  const add = (
    file: string,
    template: string,
    values: object,
    folder = packagePath("templates", "deliverables"),
  ): void => {
    files.set(file, renderTemplate(join(folder, template), { name, ...values }));
  };
  add(`${name}.md`, "data-sheet.md.hbs", { description, ...dataSheetValues(design, hardware) });
  add(`${name}_example.v`, "example.v.hbs", exampleValues(hardware.top));
  add(`${name}.core`, "fusesoc.core.hbs", { sources });
  add(`${name}.sdc`, "constraints.sdc.hbs", constraintValues(design, hardware.top));
  for (const { module } of hardware.top.instances) {
    for (const { ending, template, values } of module.files ?? [])
      add(name + ending, template, values, module.folder);
  }
  files.set("config.json", `${JSON.stringify(design.config, null, 2)}\n`);
  return { files, srams: sramShapes(hardware.arrays) };
}
