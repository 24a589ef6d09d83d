import { blankPieces, type Pieces, pieceOf } from "../golden/pieces.js";
import type { Design } from "../src/config/design.js";
import type { DataKind } from "../src/result/power-result.js";

/** The bits that can be 1 in each four bytes of memory. */
const keptBits: Record<DataKind, number> = {
  trace: 0xffffffff,
  random: 0xffffffff,
  zeros: 0,
  "small-integers": 0xff,
};

/** The data of a co-simulation that its trace does not give. */
export interface Values {
  /** What main memory holds at first, in the line that has this byte address. */
  initialLine(address: Pieces): number[];
  /** One piece of that line, at far less cost. */
  initialPiece(address: Pieces, index: number): number;
  /** The word that the next write stores, at this byte offset in its line. */
  nextWord(offset: number): Pieces;
}

/** Spreads every bit of a 32-bit number over all the others. The constants are MurmurHash3's. */
export function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** A piece of a value of so many bytes that is a function of its key. */
function noisePiece(key: number, bytes: number, index: number): number {
  if (bytes < 4) return mix(key) >>> (32 - 8 * bytes);
  return mix((key + Math.imul(bytes - 4 - 4 * index, 0x9e3779b1)) | 0) | 0;
}

/** The whole value, with only the `kept` bits of each piece. */
function noise(key: number, bytes: number, kept: number): number[] {
  const pieces = blankPieces(bytes);
  for (let index = 0; index < pieces.length; index++) pieces[index] = noisePiece(key, bytes, index) & kept;
  return pieces;
}

/** Random bits, of which the kind of data keeps some. They are the same for the same seed. */
export function makeValues(
  kind: DataKind,
  { lineBytes, wordBytes }: Pick<Design, "lineBytes" | "wordBytes">,
  seed: number,
): Values {
  const memoryKey = mix(2 * seed + 1) | 0;
  const writeKey = mix(2 * seed + 2) | 0;
  const kept = keptBits[kind] | 0;
  let writes = 0;
  const lineKey = (address: Pieces): number =>
    mix(mix(memoryKey ^ pieceOf(address, 1)) ^ (pieceOf(address, 0) & -lineBytes)) | 0;
  return {
    initialLine: (address) => noise(lineKey(address), lineBytes, kept),
    initialPiece: (address, index) => noisePiece(lineKey(address), lineBytes, index) & kept,
    nextWord: (offset) => noise(mix((writeKey + writes++) | 0) | 0, wordBytes, kept >> (8 * (offset & 3))),
  };
}
