/** The decompressors. Each is loaded only for a file of its kind, and reads joined files as one. */
import { pipeline } from "node:stream";
import { InputError } from "../../errors.js";
import { ByteQueue, type Bytes } from "./bytes.js";

export type Unpack = (bytes: Bytes) => Bytes;

/** Its message completes "the data is". */
export class UnpackFault extends Error {}

const CUT_OFF = "cut off before its end";
const XZ_FOOTER_END = "YZ";
const ZSTD_PIECE_BYTES = 1 << 14;
const ZSTD_IDLE_STEPS = ZSTD_PIECE_BYTES / 8;

export async function* gunzip(bytes: Bytes): Bytes {
  const { createGunzip } = await import("node:zlib");
  try {
    // A failure of either end also comes out of the iteration, so the callback has nothing to do.
    yield* pipeline(bytes, createGunzip({ chunkSize: 1 << 18 }), () => {});
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UnpackFault(code === "Z_BUF_ERROR" ? CUT_OFF : `damaged (${message})`);
  }
}

export async function* unxz(bytes: Bytes): Bytes {
  const { XzReadableStream } = (await import("xz-decompress")).default;
  const queue = new ByteQueue(bytes);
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
    do yield* new XzReadableStream(new ReadableStream({ pull }, { highWaterMark: 0 }));
    while (await skipPadding(queue));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new UnpackFault(
      ranOut ? CUT_OFF : "damaged, or made with a filter, check or dictionary that xz -0 to -9 do not use",
    );
  }
}

/** Moves past the zeros that may follow an xz stream, and says whether anything else does. */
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
