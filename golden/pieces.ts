/**
 * A value as signed 32-bit pieces, lowest first. Missing pieces are 0.
 * It stands in for a `bigint` where one would be made for each access, which takes several times as long.
 */
export type Pieces = readonly number[];

export const zero: Pieces = [];

export function pieceOf(value: Pieces, index: number): number {
  return index < value.length ? value[index] : 0;
}

export function byteOf(value: Pieces, index: number): number {
  return (pieceOf(value, index >> 2) >>> (8 * (index & 3))) & 0xff;
}

export function bitOf(value: Pieces, index: number): number {
  return (pieceOf(value, index >> 5) >>> (index & 31)) & 1;
}

export function samePieces(left: Pieces, right: Pieces): boolean {
  for (let index = Math.max(left.length, right.length) - 1; index >= 0; index--) {
    if (pieceOf(left, index) !== pieceOf(right, index)) return false;
  }
  return true;
}

/** Room for so many bytes, all 0. */
export function blankPieces(bytes: number): number[] {
  const pieces = new Array<number>((bytes + 3) >> 2);
  // Quicker than `fill`, on so few.
  for (let index = 0; index < pieces.length; index++) pieces[index] = 0;
  return pieces;
}

/** The value of `length` bytes from `start`, of which the first is the lowest. */
export function piecesOfBytes(bytes: Uint8Array, start: number, length: number): Pieces {
  const pieces = blankPieces(length);
  for (let byte = 0; byte < length; byte++) pieces[byte >> 2] |= bytes[start + byte] << (8 * (byte & 3));
  return pieces;
}

export function toPieces(value: bigint): number[] {
  const digits = value.toString(16);
  const pieces: number[] = [];
  for (let end = digits.length; end > 0; end -= 8) {
    pieces.push(Number.parseInt(digits.slice(Math.max(0, end - 8), end), 16) | 0);
  }
  return pieces;
}

const pair = new DataView(new ArrayBuffer(8));

export function toBigInt(value: Pieces): bigint {
  let whole = 0n;
  for (let index = (value.length - 1) & ~1; index >= 0; index -= 2) {
    pair.setInt32(0, pieceOf(value, index + 1));
    pair.setInt32(4, value[index]);
    whole = (whole << 64n) | pair.getBigUint64(0);
  }
  return whole;
}
