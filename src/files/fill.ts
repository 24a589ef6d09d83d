import { closeSync, constants, fsync, openSync, write } from "node:fs";
import { promisify } from "node:util";

export type Content = string | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** A file's start is written in short pieces. The rest goes past the system's cache, in whole blocks of any disk. */
const CACHED_BYTES = 1 << 24;
const SHORT_PIECE_BYTES = 1 << 16;
const PIECE_BYTES = 1 << 22;

const writeAt = promisify(write);

/**
 * Writes a new file a piece at a time, while the next is being made. A long one goes straight to the disk where the
 * system allows it, since copying a gigabyte into the page cache and syncing that can take several times as long.
 */
class Pieces {
  private position = 0;
  private direct: { fd: number; buffer: Uint8Array } | undefined;

  constructor(
    private readonly path: string,
    private readonly fd: number,
  ) {}

  /** Only the last piece may be cut short. */
  async write(parts: readonly Uint8Array[], length: number): Promise<void> {
    if (this.position === CACHED_BYTES) this.direct = openDirect(this.path);
    let done = length === PIECE_BYTES ? await this.writeDirect(parts) : 0;
    // Whatever the direct way refused goes the ordinary way, which also reports a full disk.
    const bytes = done < length ? Buffer.concat(parts) : Buffer.alloc(0);
    while (done < length)
      done += (await writeAt(this.fd, bytes, done, length - done, this.position + done)).bytesWritten;
    this.position += length;
  }

  close(): void {
    if (this.direct) closeSync(this.direct.fd);
    closeSync(this.fd);
  }

  private async writeDirect(parts: readonly Uint8Array[]): Promise<number> {
    if (!this.direct) return 0;
    const { fd, buffer } = this.direct;
    let at = 0;
    for (const part of parts) {
      buffer.set(part, at);
      at += part.length;
    }
    const written = await writeAt(fd, buffer, 0, at, this.position).catch(() => undefined);
    return written?.bytesWritten ?? 0;
  }
}

function openDirect(path: string): { fd: number; buffer: Uint8Array } | undefined {
  if (constants.O_DIRECT === undefined) return undefined;
  try {
    // Node has no other memory that is sure to start at a page.
    const { buffer } = new WebAssembly.Memory({ initial: PIECE_BYTES >> 16, maximum: PIECE_BYTES >> 16 });
    return { buffer: new Uint8Array(buffer), fd: openSync(path, constants.O_WRONLY | constants.O_DIRECT) };
  } catch {
    return undefined;
  }
}

/** Fills the empty file that is open as `fd`, syncs it and closes it. The content's chunks must stay as they are. */
export async function fillFile(path: string, fd: number, content: Content): Promise<void> {
  const pieces = new Pieces(path, fd);
  let parts: Uint8Array[] = [];
  let [start, length, piece] = [0, 0, SHORT_PIECE_BYTES];
  let writing: Promise<void> | undefined;
  try {
    for await (const chunk of typeof content === "string" ? [content] : content) {
      let rest = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      while (length + rest.length >= piece) {
        await writing;
        writing = pieces.write([...parts, rest.subarray(0, piece - length)], piece);
        // Its failure is thrown where it is awaited.
        writing.catch(() => {});
        [rest, parts, length] = [rest.subarray(piece - length), [], 0];
        start += piece;
        if (start === CACHED_BYTES) piece = PIECE_BYTES;
      }
      parts.push(rest);
      length += rest.length;
    }
    await writing;
    await pieces.write(parts, length);
    await promisify(fsync)(fd);
  } finally {
    await writing?.catch(() => {});
    pieces.close();
  }
}
