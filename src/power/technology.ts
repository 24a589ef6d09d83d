import { existsSync } from "node:fs";
import { InputError } from "../common/errors.js";
import { listOf, someOf } from "../common/wording.js";
import { bundledMacros, bundledTechnologies, isBundledTechnology } from "./bundled-table.js";
import type { Macro } from "./macro.js";
import { readSramTable, type Warn } from "./sram-table.js";

/** The SRAM macros of one process and cell. */
export type Technology = readonly Macro[];

/** Takes a bundled name, a CSV file, CACTI's output, or `PATH#NAME` to pick one of several technologies. */
export function loadTechnology(source: string, onWarning?: Warn): Technology {
  const [, path, name] = (!existsSync(source) && /^(.*)#([^/\\]+)$/.exec(source)) || [
    source,
    source,
    undefined,
  ];
  const macros = isBundledTechnology(source) ? bundledMacros(source) : [];
  if (macros.length > 0) return macros;
  if (!existsSync(path)) {
    const names = listOf(bundledTechnologies(), "and");
    throw new InputError(`${path} is neither a bundled table nor a file. The bundled ones are ${names}.`);
  }
  const table = readSramTable(path, onWarning);
  const names = [...table.keys()];
  const chosen = table.get(name?.toLowerCase() ?? names[0]);
  if (chosen && (name || names.length === 1)) return chosen;
  const holds = names.map((known) => known || "a technology with no name");
  throw new InputError(
    `${path} holds ${someOf(holds, 20)}. Pick one, as in ${path}${names[0] && `#${names[0]}`}.`,
  );
}
