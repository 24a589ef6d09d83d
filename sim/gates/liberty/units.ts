import { type LibraryFile, refusalAt } from "./cells.js";
import { attribute } from "./syntax.js";

/** What a library's 1 is, in seconds, farads, volts and watts. */
export type Units = Record<keyof typeof declarations, number>;

/** Each unit's attribute, and what tools take it for if that is missing. */
const declarations = {
  time: ["time_unit", "1ns"],
  capacitance: ["capacitive_load_unit", "1pf"],
  voltage: ["voltage_unit", "1V"],
  leakage: ["leakage_power_unit", "1nW"],
};

const prefixes: Record<string, number> = { "": 1, m: 1e-3, u: 1e-6, n: 1e-9, p: 1e-12, f: 1e-15 };

export function unitsOf(file: LibraryFile): Units {
  const units = Object.entries(declarations).map(([quantity, [name, usual]]) => {
    const text = attribute(file.library, name) ?? usual;
    const [, count, prefix] = /^([\d.]+)[ ,]*([munpf]?)[sfvw]$/.exec(text.toLowerCase()) ?? [];
    const unit = Number(count) * prefixes[prefix];
    if (unit > 0) return [quantity, Number(unit.toPrecision(6))];
    throw refusalAt(file, file.library, `the ${name}, "${text.slice(0, 60)}", is no unit such as ${usual}`);
  });
  return Object.fromEntries(units);
}
