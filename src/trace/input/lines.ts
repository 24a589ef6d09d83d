import type { Bytes } from "./bytes.js";

export const MAX_LINE_BYTES = 4096;
export const LF = 0x0a;
export const CR = 0x0d;

/**
 * Regroups text into blocks of whole lines. Each block ends in LF or CR, so a parser needs no test for
 * the end of its buffer. A line that outgrows the limit is ended there, for the parser to refuse.
 */
export async function* lineBlocks(text: Bytes): AsyncIterable<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  let endedInCr = false;
  for await (const chunk of text) {
    if (chunk.length === 0) continue;
    const joined: Buffer = Buffer.concat([rest, endedInCr && chunk[0] === LF ? chunk.subarray(1) : chunk]);
    let end = joined.length;
    while (end > 0 && joined[end - 1] !== LF && joined[end - 1] !== CR) end--;
    endedInCr = joined.at(-1) === CR;
    rest = joined.subarray(end);
    if (end > 0) yield joined.subarray(0, end);
    if (rest.length > MAX_LINE_BYTES) break;
  }
  if (rest.length > 0) yield Buffer.concat([rest, Buffer.of(LF)]);
}
