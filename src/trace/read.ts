import type { Batch } from "./batch.js";
import type { Format } from "./formats/format.js";
import { readText } from "./formats/text.js";
import { decodeText } from "./input/decode.js";
import { decompress } from "./input/decompress.js";
import { readBytes, type Source } from "./input/source.js";
import type { Reading } from "./reading.js";
import { recogniseBinary, recogniseText } from "./recognise.js";

/** Takes a source through every stage, from bytes to records. Without a format, it finds one. */
export async function* readRecords(
  source: Source,
  given: Format | undefined,
  reading: Reading,
): AsyncIterable<Batch> {
  const stream = source.open();
  let decoder: AsyncGenerator | undefined;
  try {
    const unpacked = await decompress(readBytes(stream, reading), source.name, (opened) => {
      decoder = opened;
    });
    const { format, whole } = given
      ? { format: given, whole: unpacked }
      : await recogniseBinary(unpacked, source.name);
    if (format && "read" in format) {
      reading.format = format.name;
      reading.unit = "record";
      yield* format.read(whole, reading);
      return;
    }
    const decoded = await decodeText(whole);
    const text = format ? { format, whole: decoded } : await recogniseText(decoded, reading);
    reading.format = text.format.name;
    yield* readText(text.whole, text.format, reading);
  } finally {
    // A stage may have read ahead and be waiting on a pipe, where only this reaches it.
    stream.destroy();
    await decoder?.return(undefined);
  }
}
