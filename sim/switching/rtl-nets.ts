import type { Design } from "../../src/config/design.js";
import { emitVerilog } from "../../src/emit/verilog.js";

const unbuilt = /\/\/.*|`ifndef SYNTHESIS[\s\S]*?`endif|\bfunction\b[\s\S]*?\bendfunction\b/g;
const declaration = /\b(?:wire|reg)\b\s*(?:\[[^\]]*\]\s*)?(\w+(?:\s*,\s*(?!input\b|output\b)\w+)*)/g;

export function sramModule({ config }: Design): string {
  return `${config.name}_sram`;
}

/**
 * The names of the wires and registers that stand for hardware, by module. That leaves out parameters,
 * loop counters, whatever is there for simulation alone, and all of an SRAM but its pins.
 */
export function rtlNets(design: Design): Map<string, string[]> {
  const modules = [...emitVerilog(design)].filter(([file]) => file.endsWith(".v"));
  return new Map(
    modules.map(([file, text]) => {
      const module = file.slice(0, -".v".length);
      const code = text.replace(unbuilt, "").replace(/^`.*/gm, "");
      const names = [...code.matchAll(declaration)].flatMap(([, list]) => list.split(/\s*,\s*/));
      return [module, module === sramModule(design) ? names.filter((name) => /_[io]$/.test(name)) : names];
    }),
  );
}
