import type { Bytes } from "./bytes.js";

export const MAX_LINE_BYTES = 4096;
export const LF = 0x0a;
export const CR = 0x0d;

/**
 * Regroups text into blocks of whole lines. Each block ends in LF or CR, so a parser needs no test for
 * the end of its buffer. A line that outgrows the limit is ended there, for the parser to refuse.
 */
export async function* lineBlocks(text: Bytes, longestLine: number): AsyncIterable<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  let endedInCr = false;
  for await (const chunk of text) {
    if (chunk.length === 0) continue;
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    let start = endedInCr && bytes[0] === LF ? 1 : 0;
    let end = bytes.length;
    while (end > start && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
    endedInCr = bytes.at(-1) === CR;
    if (end > start && rest.length > 0) {
      // Only the line that the chunks share is copied.
      const joint = bytes.indexOf(LF, start) + 1 || end;
      yield Buffer.concat([rest, bytes.subarray(start, joint)]);
      rest = Buffer.alloc(0);
      start = joint;
    }
    if (end > start) yield bytes.subarray(start, end);
    rest = Buffer.concat([rest, bytes.subarray(end)]);
    if (rest.length > longestLine) break;
  }
  if (rest.length > 0) yield Buffer.concat([rest, Buffer.of(LF)]);
}
