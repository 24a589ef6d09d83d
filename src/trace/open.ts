import { InputError } from "../errors.js";
import type { Batch } from "./batch.js";
import { native } from "./forms/native.js";
import { readText, type TextForm } from "./forms/text.js";
import { decodeText } from "./input/decode.js";
import { decompress } from "./input/decompress.js";
import { findSource, readBytes, type Source } from "./input/source.js";
import type { Trace } from "./trace.js";

export type { Trace };

export interface OpenOptions {
  readonly format?: string;
}

const forms: readonly TextForm[] = [native];

/** Opens a file, `-` for standard input, or a bundled trace by its name. */
export async function openTrace(source: string, options: OpenOptions = {}): Promise<Trace> {
  return readTrace(findSource(source), options);
}

export async function readTrace(source: Source, { format = native.name }: OpenOptions = {}): Promise<Trace> {
  const form = forms.find(({ name }) => name === format);
  if (!form) {
    const known = forms.map(({ name }) => name).join(", ");
    throw new InputError(`There is no trace format "${format}". The formats are: ${known}.`);
  }
  const notes: string[] = [];
  return { name: source.name, format, batches: readBatches(source, form, notes), notes };
}

async function* readBatches(source: Source, form: TextForm, notes: string[]): AsyncIterable<Batch> {
  const stream = source.open();
  try {
    const bytes = await decompress(readBytes(stream, source.name), source.name);
    yield* readText(await decodeText(bytes), form, source.name, notes);
  } finally {
    // A stage may have read ahead and be waiting on a pipe, where only this reaches it.
    stream.destroy();
  }
}
