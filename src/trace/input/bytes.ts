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

/** Hands out a stream in pieces of the lengths asked for. */
export class ByteQueue {
  private readonly iterator: AsyncIterator<Uint8Array>;
  private held: Buffer = Buffer.alloc(0);

  constructor(bytes: Bytes) {
    this.iterator = bytes[Symbol.asyncIterator]();
  }

  /** The next `length` bytes, or fewer where the stream ends. */
  async take(length: number): Promise<Buffer> {
    const parts: Buffer[] = [];
    let wanted = length;
    while (wanted > 0 && (this.held.length > 0 || (await this.refill()))) {
      const part = this.held.subarray(0, wanted);
      this.held = this.held.subarray(part.length);
      wanted -= part.length;
      parts.push(wanted > 0 ? Buffer.from(part) : part);
    }
    return parts.length === 1 ? parts[0] : Buffer.concat(parts);
  }

  /** The bytes at hand, which stay in the queue. There are none only where the stream ends. */
  async peek(): Promise<Buffer> {
    while (this.held.length === 0 && (await this.refill()));
    return this.held;
  }

  async close(): Promise<void> {
    await this.iterator.return?.();
  }

  private async refill(): Promise<boolean> {
    const { done, value } = await this.iterator.next();
    if (!done) this.held = Buffer.from(value.buffer, value.byteOffset, value.length);
    return !done;
  }
}
