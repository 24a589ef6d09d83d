import { readFile } from "node:fs/promises";
import { systemReason } from "../../src/config/text-file.js";
import { InputError } from "../../src/errors.js";

/** A library of standard cells. The tools read all but the areas for themselves. */
export interface Liberty {
  path: string;
  text: string;
  areas: Map<string, number>;
}

/** Its name in the tools' working folders, which spares their scripts from quoting a path. */
export const libertyFile = "cells.lib";

export async function readLiberty(path: string): Promise<Liberty> {
  const text = await readFile(path, "utf8").catch((error) => {
    throw new InputError(`${path}: cannot be read as a Liberty library: ${systemReason(error)}.`);
  });
  const [, ...pieces] = text.replace(/\/\*[\s\S]*?\*\//g, "").split(/\bcell\s*\(\s*"?([^\s")]+)"?\s*\)/);
  const areas = new Map<string, number>();
  for (let at = 0; at < pieces.length; at += 2)
    areas.set(pieces[at], Number(/\barea\s*:\s*"?([\d.eE+-]+)/.exec(pieces[at + 1])?.[1] ?? 0));
  if (areas.size === 0) {
    throw new InputError(
      `${path}: holds no cell. --gates needs an uncompressed Liberty (.lib) file of standard cells.`,
    );
  }
  return { path, text, areas };
}
