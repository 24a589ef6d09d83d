import type { Batch } from "./batch.js";
import type { Format } from "./formats/format.js";
import { readText } from "./formats/text.js";
import type { Bytes } from "./input/bytes.js";
import { decodeText } from "./input/decode.js";
import { decompress } from "./input/decompress.js";
import { readBytes, type Source } from "./input/source.js";
import type { Guess } from "./nearest-format.js";
import { errorAt, type Reading } from "./reading.js";
import { recogniseBinary, recogniseText } from "./recognise.js";

/** A stretch this long with no record is no trace, and may never end. */
const MAX_IDLE_MIB = 128;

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
    const watch = new IdleWatch(reading);
    const { format, whole } = given
      ? { format: given, whole: watch.bytes(unpacked) }
      : await recogniseBinary(watch.bytes(unpacked), source.name);
    if (format && "read" in format) {
      reading.format = format.name;
      reading.unit = "record";
      yield* watch.batches(format.read(whole, reading));
      return;
    }
    const decoded = await decodeText(whole);
    const text: Guess & { whole: Bytes } = format
      ? { format, whole: decoded }
      : await recogniseText(decoded, reading);
    reading.format = text.format.name;
    yield* watch.batches(readText(text.whole, text.format, reading, text.advice));
  } finally {
    // A stage may have read ahead and be waiting on a pipe, where only this reaches it.
    stream.destroy();
    await decoder?.return(undefined);
  }
}

/** Stands on both sides of a reader, and stops it when bytes go in and no records come out. */
class IdleWatch {
  private idleBytes = 0;
  private lastLine = 0;

  constructor(private readonly reading: Reading) {}

  async *bytes(bytes: Bytes): Bytes {
    for await (const chunk of bytes) {
      if (this.idleBytes > MAX_IDLE_MIB << 20) {
        const message = `from here on, ${MAX_IDLE_MIB} MiB hold no record. Check that this is a trace.`;
        throw errorAt(this.reading, this.lastLine + 1, message);
      }
      this.idleBytes += chunk.length;
      yield chunk;
    }
  }

  async *batches(batches: AsyncIterable<Batch>): AsyncIterable<Batch> {
    for await (const batch of batches) {
      this.idleBytes = 0;
      this.lastLine = batch.line[batch.count - 1];
      yield batch;
    }
  }
}
