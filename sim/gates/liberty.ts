import { readFile } from "node:fs/promises";
import { InputError } from "../../src/errors.js";
import { systemReason } from "../../src/files/failure.js";
import { noteInput } from "../../src/files/ledger.js";

/** A library of standard cells. The tools read most of it for themselves. */
export interface Liberty {
  path: string;
  text: string;
  areas: Map<string, number>;
  /** The name of its smallest inverter. */
  inverter: string;
}

/** Its name in the tools' working folders, which spares their scripts from quoting a path. */
export const libertyFile = "cells.lib";

function inverts(cell: string): boolean {
  const plain = !/\b(ff|latch|statetable|three_state)\s*[(:]/.test(cell);
  return plain && /\bfunction\s*:\s*"[( ]*(![( ]*\w+|\w+[) ]*')[) ]*"/.test(cell);
}

export async function readLiberty(path: string): Promise<Liberty> {
  noteInput(path);
  const text = await readFile(path, "utf8").catch((error) => {
    throw new InputError(`${path}: cannot be read as a Liberty library: ${systemReason(error)}.`);
  });
  const [, ...pieces] = text.replace(/\/\*[\s\S]*?\*\//g, "").split(/\bcell\s*\(\s*"?([^\s")]+)"?\s*\)/);
  const cells = Array.from({ length: pieces.length / 2 }, (_, index) => {
    const [name, body] = pieces.slice(2 * index, 2 * index + 2);
    return { name, body, area: Number(/\barea\s*:\s*"?([\d.eE+-]+)/.exec(body)?.[1] ?? 0) };
  });
  const [inverter] = cells.filter(({ body }) => inverts(body)).sort((a, b) => a.area - b.area);
  if (!inverter) {
    throw new InputError(
      `${path}: holds no ${cells.length === 0 ? "cell" : "inverter"}. --gates needs an uncompressed Liberty (.lib) file of standard cells.`,
    );
  }
  return { path, text, areas: new Map(cells.map(({ name, area }) => [name, area])), inverter: inverter.name };
}
