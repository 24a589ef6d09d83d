// The table that ships has one fixed form. Reading it as a user's table would take a tenth of a short run.
import { readFileSync } from "node:fs";
import { packagePath } from "../common/package.js";
import type { Macro } from "./macro.js";

export const bundledTablePath = packagePath("data", "sram-cacti7.csv");

/** The rows under the header. Each starts with the node, the cell, and then a macro's fields in their order. */
function bundledRows(): string[] {
  return readFileSync(bundledTablePath, "utf8").trim().split("\n").slice(1);
}

export function bundledTechnologies(): string[] {
  return [...new Set(bundledRows().map((row) => row.split(",", 2).join("nm-")))].sort();
}

export function bundledMacros(technology: string): Macro[] {
  const start = `${technology.replace("nm-", ",")},`;
  return bundledRows()
    .filter((row) => row.startsWith(start))
    .map((row) => {
      const [rows, bits, readPj, writePj, leakageMw] = row.slice(start.length).split(",").map(Number);
      return { rows, bits, readPj, writePj, leakageMw };
    });
}

/** Whether `system.technology` names a bundled table. Anything else is a path. */
export function isBundledTechnology(name: string): boolean {
  return /^\d+nm-[a-z]+$/i.test(name);
}
