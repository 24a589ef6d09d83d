import type { Batch } from "./batch.js";
import type { Form } from "./forms/form.js";
import { readText } from "./forms/text.js";
import { decodeText } from "./input/decode.js";
import { decompress } from "./input/decompress.js";
import { readBytes, type Source } from "./input/source.js";
import type { Reading } from "./reading.js";
import { recogniseBinary, recogniseText } from "./recognise.js";

/** Takes a source through every stage, from bytes to records. Without a form, it finds one. */
export async function* readRecords(
  source: Source,
  given: Form | undefined,
  reading: Reading,
): AsyncIterable<Batch> {
  const stream = source.open();
  let decoder: AsyncGenerator | undefined;
  try {
    const unpacked = await decompress(readBytes(stream, reading), source.name, (opened) => {
      decoder = opened;
    });
    const { form, whole } = given
      ? { form: given, whole: unpacked }
      : await recogniseBinary(unpacked, source.name);
    if (form && "read" in form) {
      reading.format = form.name;
      reading.unit = "record";
      yield* form.read(whole, reading);
      return;
    }
    const decoded = await decodeText(whole);
    const text = form ? { form, whole: decoded } : await recogniseText(decoded, reading);
    reading.format = text.form.name;
    yield* readText(text.whole, text.form, reading);
  } finally {
    // A stage may have read ahead and be waiting on a pipe, where only this reaches it.
    stream.destroy();
    await decoder?.return(undefined);
  }
}
