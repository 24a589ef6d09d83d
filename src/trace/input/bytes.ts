/** Bytes in chunks of any size. Each stage of reading takes one such stream and gives another. */
export type Bytes = AsyncIterable<Uint8Array>;

/** The first `length` bytes or more (fewer if the stream is shorter), and the stream from its start. */
export async function peek(bytes: Bytes, length: number): Promise<{ head: Buffer; whole: Bytes }> {
  const iterator = bytes[Symbol.asyncIterator]();
  const taken: Uint8Array[] = [];
  for (let total = 0; total < length; ) {
    const next = await iterator.next();
    if (next.done) break;
    taken.push(next.value);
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

/** Whether the bytes of `magic`, one a character, stand at `offset`. */
export function hasMagic(head: Buffer, magic: string, offset = 0): boolean {
  return head.toString("latin1", offset, offset + magic.length) === magic;
}
