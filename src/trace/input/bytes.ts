/**
 * Bytes in chunks of any size. Each stage of reading takes one such stream and gives another.
 * A chunk is valid until the next is asked for.
 */
export type Bytes = AsyncIterable<Uint8Array>;

/** The first `length` bytes or more (fewer if the stream is shorter), and the stream from its start. */
export async function peek(bytes: Bytes, length: number): Promise<{ head: Buffer; whole: Bytes }> {
  const iterator = bytes[Symbol.asyncIterator]();
  const taken: Uint8Array[] = [];
  for (let total = 0; total < length; ) {
    const next = await iterator.next();
    if (next.done) break;
    taken.push(Buffer.from(next.value));
    total += next.value.length;
  }
  const head = Buffer.concat(taken);

  async function* whole(): Bytes {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head, whole: whole() };
}

/** For a receiver that reads ahead, and so keeps chunks for longer than they are valid. */
export async function* copies(bytes: Bytes): Bytes {
  for await (const chunk of bytes) yield Buffer.from(chunk);
}

/** Whether the bytes of `magic`, one a character, stand at `offset`. */
export function hasMagic(head: Buffer, magic: string, offset = 0): boolean {
  return head.toString("latin1", offset, offset + magic.length) === magic;
}

/** Hands out a stream in pieces of the lengths asked for. One that spans chunks is valid until the next is. */
export class ByteQueue {
  private readonly iterator: AsyncIterator<Uint8Array>;
  private chunk: Buffer = Buffer.alloc(0);
  /** How much of the chunk has been taken. */
  private at = 0;
  private joined: Buffer = Buffer.alloc(0);

  constructor(bytes: Bytes) {
    this.iterator = bytes[Symbol.asyncIterator]();
  }

  /** The next `length` bytes, if they can be had without waiting. */
  takeAtHand(length: number): Buffer | undefined {
    if (this.at + length > this.chunk.length) return undefined;
    this.at += length;
    return this.chunk.subarray(this.at - length, this.at);
  }

  /** The next `length` bytes, or fewer where the stream ends. */
  async take(length: number): Promise<Buffer> {
    const whole = this.takeAtHand(length);
    if (whole) return whole;
    if (this.joined.length < length) this.joined = Buffer.alloc(length);
    let filled = 0;
    while (filled < length && (await this.hasMore())) {
      const copied = this.chunk.copy(this.joined, filled, this.at, this.at + length - filled);
      this.at += copied;
      filled += copied;
    }
    return this.joined.subarray(0, filled);
  }

  /** The bytes at hand, which stay in the queue. There are none only where the stream ends. */
  async peek(): Promise<Buffer> {
    await this.hasMore();
    return this.chunk.subarray(this.at);
  }

  async close(): Promise<void> {
    await this.iterator.return?.();
  }

  /** Waits for a chunk that has bytes left. */
  private async hasMore(): Promise<boolean> {
    while (this.at === this.chunk.length) {
      const { done, value } = await this.iterator.next();
      if (done) return false;
      this.chunk = Buffer.from(value.buffer, value.byteOffset, value.length);
      this.at = 0;
    }
    return true;
  }
}
