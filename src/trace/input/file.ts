import { closeSync, openSync, readSync } from "node:fs";

/** Small enough to be still in the host's cache when it is parsed. */
const CHUNK_BYTES = 1 << 18;
/** The start of a file is copied by each stage that peeks at it. */
const FIRST_CHUNK_BYTES = 1 << 14;
const CHUNKS_PER_TURN = 8;

/** A regular file's bytes. The system reads ahead anyway, and a read on another thread costs more than it hides. */
export async function* readFile(path: string, totalBytes: number): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafeSlow(Math.min(CHUNK_BYTES, totalBytes + FIRST_CHUNK_BYTES));
  const file = openSync(path, "r");
  try {
    for (let chunk = 0; ; chunk++) {
      // Signals, timers and pipes get their turn.
      if (chunk % CHUNKS_PER_TURN === 1) await new Promise(setImmediate);
      const length = readSync(file, buffer, 0, chunk === 0 ? FIRST_CHUNK_BYTES : buffer.length, null);
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}
