/** The decompressors. Each is loaded only for a file of its kind, and reads joined files as one. */
import type { Gunzip } from "node:zlib";
import { InputError } from "../../common/errors.js";
import { ByteQueue, type Bytes } from "./bytes.js";

export type Unpack = (bytes: Bytes) => Bytes;

/** Its message completes "the data is". */
export class UnpackFault extends Error {}

const CUT_OFF = "cut off before its end";
/** Each part starts a decoder, which is slow beside the few bytes of an empty one. */
const MAX_EMPTY_PARTS = 1000;
const XZ_FOOTER_END = "YZ";
const ZSTD_PIECE_BYTES = 1 << 14;
const ZSTD_IDLE_STEPS = ZSTD_PIECE_BYTES / 8;

export async function* gunzip(bytes: Bytes): Bytes {
  const { createGunzip } = await import("node:zlib");
  yield* joinedParts(bytes, async function* (queue) {
    const decoder = createGunzip({ chunkSize: 1 << 18 });
    const feeding = feed(queue, decoder).catch((error) => decoder.destroy(error));
    try {
      yield* decoder;
      await feeding;
    } catch (error) {
      if (error instanceof InputError) throw error;
      const { code, message } = error as NodeJS.ErrnoException;
      throw new UnpackFault(code === "Z_BUF_ERROR" ? CUT_OFF : `damaged (${message})`);
    }
  });
}

/** The decoder goes on from one member to the next, but ends at a zero. What it has not used stays in the queue. */
async function feed(queue: ByteQueue, decoder: Gunzip): Promise<void> {
  for (let held = await queue.peek(); held.length > 0; held = await queue.peek()) {
    const before = decoder.bytesWritten;
    await new Promise((resolve) => decoder.write(held, resolve));
    const used = decoder.bytesWritten - before;
    queue.takeAtHand(used);
    if (used < held.length) return;
  }
  decoder.end();
}

export async function* unxz(bytes: Bytes): Bytes {
  const { XzReadableStream } = (await import("xz-decompress")).default;
  // The package makes each decoder wait for the one before it to end, and a profile reads two passes side by side.
  Object.assign(XzReadableStream, { _contextMutex: { acquire: async () => {}, release: () => {} } });
  yield* joinedParts(bytes, async function* (queue) {
    let ranOut = false;

    // The decoder stops at the end of one stream and drops what else it was given, so a piece ends
    // wherever a stream might: after a footer's last bytes, which may lie in two chunks.
    async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
      const held = await queue.peek();
      ranOut = held.length === 0;
      if (ranOut) return controller.close();
      const footer = held.indexOf(XZ_FOOTER_END);
      const length = footer < 0 ? held.length : footer + XZ_FOOTER_END.length;
      controller.enqueue(await queue.take(held[0] === XZ_FOOTER_END.charCodeAt(1) ? 1 : length));
    }

    try {
      yield* new XzReadableStream(new ReadableStream({ pull }, { highWaterMark: 0 }));
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new UnpackFault(
        ranOut ? CUT_OFF : "damaged, or made with a filter, check or dictionary that xz -0 to -9 do not use",
      );
    }
  });
}

/** Unpacks one part after another. Tapes and disk images leave zeros between them. */
async function* joinedParts(bytes: Bytes, unpackPart: (queue: ByteQueue) => Bytes): Bytes {
  const queue = new ByteQueue(bytes);
  let emptyParts = 0;
  do {
    if (++emptyParts > MAX_EMPTY_PARTS) throw new UnpackFault("one empty part after another");
    for await (const chunk of unpackPart(queue)) {
      if (chunk.length > 0) emptyParts = 0;
      yield chunk;
    }
  } while (await skipPadding(queue));
}

/** Moves past zeros, and says whether anything else follows. */
async function skipPadding(queue: ByteQueue): Promise<boolean> {
  for (let held = await queue.peek(); held.length > 0; held = await queue.peek()) {
    const zeros = held.findIndex((byte) => byte !== 0);
    await queue.take(zeros < 0 ? held.length : zeros);
    if (zeros >= 0) return true;
  }
  return false;
}

export async function* unzstd(bytes: Bytes): Bytes {
  const decoder = new (await import("zstddec/stream")).ZSTDDecoder();
  await decoder.init();
  const queue = new ByteQueue(bytes);
  // The decoder cannot wait for input, but takes at most one piece a step. So one is always kept ready.
  let ready: Buffer | undefined;
  let idleSteps = 0;
  function* pieces(): Iterable<Uint8Array> {
    while (ready?.length) {
      const piece = ready;
      ready = undefined;
      idleSteps = 0;
      yield piece;
    }
  }
  const steps = decoder.decodeStreaming(pieces());
  function step(): Uint8Array | undefined {
    let output: Uint8Array | undefined;
    try {
      output = steps.next().value;
    } catch (error) {
      throw new UnpackFault(error instanceof WebAssembly.RuntimeError ? "damaged" : CUT_OFF);
    }
    // It reports no damage: it just stops getting anywhere.
    if (output?.length === 0 && ++idleSteps > ZSTD_IDLE_STEPS) {
      steps.return(undefined);
      throw new UnpackFault("damaged, or needs a dictionary or a window of more than 128 MiB");
    }
    return output;
  }

  try {
    for (;;) {
      ready ??= await queue.take(Math.min((await queue.peek()).length, ZSTD_PIECE_BYTES));
      const output = step();
      if (!output) return;
      if (output.length > 0) yield output;
    }
  } finally {
    // Only a decoder that comes to the end of its input frees its memory.
    ready = undefined;
    try {
      while (step());
    } catch {
      // Nobody wants the rest, so it may well be cut off.
    }
  }
}
