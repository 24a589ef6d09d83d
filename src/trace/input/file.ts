import { open } from "node:fs/promises";

const CHUNK_BYTES = 1 << 19;

/** A regular file's bytes. Two buffers take turns, so one is filled while the other is parsed. */
export async function* readFile(path: string, totalBytes: number): AsyncGenerator<Uint8Array> {
  const length = Math.min(CHUNK_BYTES, totalBytes + 4096);
  const buffers = [Buffer.allocUnsafeSlow(length), Buffer.allocUnsafeSlow(length)];
  const file = await open(path);
  const start = (turn: number): Promise<{ buffer: Buffer; bytesRead: number }> => {
    const reading = file.read(buffers[turn % 2], 0, length, null);
    // A failure counts only once its bytes are asked for.
    reading.catch(() => {});
    return reading;
  };
  try {
    for (let turn = 1, next = start(0); ; turn++) {
      const { buffer, bytesRead } = await next;
      if (bytesRead === 0) return;
      next = start(turn);
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}
