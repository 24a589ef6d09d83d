import { createReadStream, existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import { InputError, ToolError } from "../../common/errors.js";
import { noteInput } from "../../files/ledger.js";
import { bundledPath, bundledTraces } from "../bundled.js";
import type { Reading } from "../reading.js";
import { HOW_TO_RECORD_WORKLOADS, isWorkload } from "../workloads.js";
import type { Bytes } from "./bytes.js";
import { readFile } from "./file.js";

export type Stream = Bytes & { destroy(): void };

/** Where a trace's bytes come from. Nothing is held open until `open` is called. */
export interface Source {
  readonly name: string;
  /** Only a regular file has these. */
  readonly path?: string;
  readonly totalBytes?: number;
  open(): Stream;
}

/** A bundled name wins over a file of that name, which may well be the program itself: `./sort` is the file. */
export function findSource(name: string): Source {
  const path = bundledPath(name) ?? name;
  noteInput(name === "-" ? 0 : path);
  if (name === "-") return { name: "standard input", open: () => process.stdin };

  if (!existsSync(path)) {
    // A sweep gives a name that is not a trace's as a path beside its file.
    if (isWorkload(basename(name)))
      throw new InputError(
        `The workload ${basename(name)} has not been recorded. ${HOW_TO_RECORD_WORKLOADS}`,
      );
    const bundled = bundledTraces.map((trace) => trace.name).join(", ");
    throw new InputError(
      `${path}: there is no such trace. Give a file, - for standard input, or one of ${bundled}.`,
    );
  }
  const stats = statSync(path);
  if (stats.isDirectory()) throw new InputError(`${name} is a folder. Give a trace file in it.`);
  if (!stats.isFile()) return { name, open: () => createReadStream(path) };
  return { name, path, totalBytes: stats.size, open: () => openFile(path, stats.size) };
}

function openFile(path: string, totalBytes: number): Stream {
  const chunks = readFile(path, totalBytes);
  return { [Symbol.asyncIterator]: () => chunks, destroy: () => void chunks.return(undefined) };
}

export async function* readBytes(stream: Stream, reading: Reading): Bytes {
  try {
    for await (const chunk of stream) {
      reading.bytesRead += chunk.length;
      yield chunk;
    }
  } catch (error) {
    if (error instanceof InputError || error instanceof ToolError) throw error;
    throw new InputError(`${reading.name} cannot be read (${(error as Error).message}).`);
  }
}
