import type { Design } from "../../src/config/design.js";
import { emitVerilog } from "../../src/emit/verilog.js";

const unbuilt = /\/\/.*|`ifndef SYNTHESIS[\s\S]*?`endif|\bfunction\b[\s\S]*?\bendfunction\b/g;
const declaration = /\b(?:wire|reg)\b\s*(?:\[[^\]]*\]\s*)?(\w+(?:\s*,\s*(?!input\b|output\b)\w+)*)/g;

/** The modules that a chip replaces with macros. */
export function sramModules({ config }: Design): string[] {
  return ["sram", "narrow_sram", "state_sram"].map((part) => `${config.name}_${part}`);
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
      return [
        module,
        sramModules(design).includes(module) ? names.filter((name) => /_[io]$/.test(name)) : names,
      ];
    }),
  );
}
