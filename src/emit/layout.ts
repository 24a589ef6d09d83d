import type { Instance, Module, Port } from "../contracts/hardware.js";
import { partName, portsOf } from "../hardware/module.js";

/** Pads each column to its widest cell, and leaves out columns that are empty throughout. */
function columns(rows: string[][]): string[] {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .flatMap((cell, column) => (widths[column] > 0 ? [cell.padEnd(widths[column])] : []))
      .join(" ")
      .trimEnd(),
  );
}

const indent = (line: string): string => `  ${line}`;
const comma = (index: number, all: unknown[]): string => (index < all.length - 1 ? "," : "");

export function rangeOf({ vector, width, lsb, parameter }: Port): string {
  if (parameter) return `[${parameter}-1:0]`;
  return vector ? `[${lsb + width - 1}:${lsb}]` : "";
}

/** From `module` to the end of the port list, inputs and outputs in the order of the description. */
export function moduleHeader(name: string, module: Pick<Module, "ports" | "parameters">): string {
  const parameters = Object.entries(module.parameters ?? {}).map(
    ([parameter, value], index, all) => `  parameter ${parameter} = ${value}${comma(index, all)}`,
  );
  const ports = portsOf(module).map(([portName, port], index, all) => [
    port.direction,
    "wire",
    rangeOf(port),
    portName + comma(index, all),
    ` // ${port.summary}`,
  ]);
  const opening = parameters.length > 0 ? [`module ${name} #(`, ...parameters, ") ("] : [`module ${name} (`];
  return [...opening, ...columns(ports).map(indent), ");"].join("\n");
}

export function netDeclarations(nets: Record<string, Port>): string[] {
  return columns(Object.entries(nets).map(([net, port]) => ["wire", rangeOf(port), `${net};`]));
}

export function instanceLines(prefix: string, { module, name, parameters, pins }: Instance): string[] {
  const overrides = Object.entries(parameters).map(([parameter, value]) => `.${parameter}(${value})`);
  const connections = Object.entries(pins).map(([port, net], index, all) => [
    `.${port}`,
    `(${net})${comma(index, all)}`,
  ]);
  const shape = overrides.length > 0 ? ` #(${overrides.join(", ")})` : "";
  return [`${prefix}_${partName(module)}${shape} ${name} (`, ...columns(connections).map(indent), ");"];
}
