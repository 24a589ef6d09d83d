import { createReadStream, existsSync, statSync } from "node:fs";
import type { Readable } from "node:stream";
import { InputError } from "../../errors.js";
import { bundledPath, bundledTraces } from "../bundled.js";
import type { Bytes } from "./bytes.js";

const CHUNK_BYTES = 1 << 18;

/** Where a trace's bytes come from. Nothing is held open until `open` is called. */
export interface Source {
  readonly name: string;
  open(): Readable;
}

/** A bundled name wins over a file of that name, which may well be the program itself: `./sort` is the file. */
export function findSource(name: string): Source {
  if (name === "-") return { name: "standard input", open: () => process.stdin };

  const path = bundledPath(name) ?? name;
  if (!existsSync(path)) {
    const bundled = bundledTraces.map((trace) => trace.name).join(", ");
    throw new InputError(
      `${path}: there is no such trace. Give a file, - for standard input, or one of ${bundled}.`,
    );
  }
  if (statSync(path).isDirectory()) throw new InputError(`${name} is a folder. Give a trace file in it.`);
  return { name, open: () => createReadStream(path, { highWaterMark: CHUNK_BYTES }) };
}

export async function* readBytes(stream: Readable, name: string): Bytes {
  try {
    yield* stream;
  } catch (error) {
    throw new InputError(`${name} cannot be read (${(error as Error).message}).`);
  }
}
