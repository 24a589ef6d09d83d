import { bitOf, blankPieces, byteOf, type Pieces, pieceOf, toBigInt, toPieces } from "../golden/pieces.js";
import type { Design } from "../src/config/design.js";
import { hex, type Mismatch, mismatch } from "./difference.js";
import type { SparseMemory } from "./memory.js";
import type { Values } from "./values.js";

/** A line's byte address: a number wherever that is exact, since a number is quicker to look up. */
type Key = number | bigint;

/** Puts bytes into a value, from this byte of it on. */
export function withBytes(value: number[], first: number, bytes: Uint8Array): number[] {
  for (let byte = 0; byte < bytes.length; byte++) setByte(value, first + byte, bytes[byte]);
  return value;
}

function setByte(value: number[], place: number, byte: number): void {
  const shift = 8 * (place & 3);
  value[place >> 2] = (value[place >> 2] & ~(0xff << shift)) | (byte << shift);
}

/**
 * What memory would hold if there were no cache, but for the writes that an invalidate or a reset loses.
 * Only a line that was written after it was last saved can be lost, so no other fault hides behind that.
 */
export class FlatMemory {
  private readonly written = new Map<Key, number[]>();
  private readonly unsaved = new Set<Key>();

  constructor(
    private readonly values: Values,
    private readonly design: Pick<Design, "lineBytes" | "wordBytes">,
  ) {}

  readWord(address: Pieces): Pieces {
    const { lineBytes, wordBytes } = this.design;
    const line = this.written.get(this.keyOf(address));
    const offset = pieceOf(address, 0) & (lineBytes - 1);
    const word = blankPieces(wordBytes);
    for (let index = 0, inLine = offset >> 2; index < word.length; index++, inLine++) {
      word[index] = line === undefined ? this.values.initialPiece(address, inLine) : line[inLine];
    }
    if (wordBytes < 4) word[0] = (word[0] >>> (8 * (offset & 3))) & ((1 << (8 * wordBytes)) - 1);
    return word;
  }

  writeWord(address: Pieces, data: Pieces, strobes: Pieces): void {
    const { lineBytes, wordBytes } = this.design;
    const line = this.lineToWrite(address);
    const offset = pieceOf(address, 0) & (lineBytes - 1);
    for (let byte = 0; byte < wordBytes; byte++) {
      if (bitOf(strobes, byte) === 1) setByte(line, offset + byte, byteOf(data, byte));
    }
  }

  /** Before the first access: this and main memory start with these bytes, which lie in one line. */
  preload(address: Pieces, bytes: Uint8Array, mainMemory: SparseMemory): void {
    const offset = pieceOf(address, 0) & (this.design.lineBytes - 1);
    const line = withBytes(this.lineToWrite(address), offset, bytes);
    mainMemory.write(BigInt(this.keyOf(address)), toBigInt(line));
  }

  private lineToWrite(address: Pieces): number[] {
    const key = this.keyOf(address);
    let line = this.written.get(key);
    if (line === undefined) {
      line = this.values.initialLine(address);
      this.written.set(key, line);
    }
    return line;
  }

  private readLine(address: bigint): bigint {
    const pieces = toPieces(address);
    return toBigInt(this.written.get(this.keyOf(pieces)) ?? this.values.initialLine(pieces));
  }

  /** Notes that main memory may be behind on the line that has this address. */
  risk(address: Pieces): void {
    this.unsaved.add(this.keyOf(address));
  }

  /** Main memory must be up to date on this line from now on, or on all lines. */
  save(address: Pieces | undefined): void {
    if (address === undefined) this.unsaved.clear();
    else this.unsaved.delete(this.keyOf(address));
  }

  /** This line, or every line, goes back to what main memory holds if it is unsaved. */
  lose(address: Pieces | undefined, mainMemory: SparseMemory): void {
    for (const key of address === undefined ? this.unsaved : [this.keyOf(address)]) {
      if (!this.unsaved.delete(key)) continue;
      const kept = toPieces(mainMemory.read(BigInt(key)));
      this.written.set(
        key,
        blankPieces(this.design.lineBytes).map((_, index) => pieceOf(kept, index)),
      );
    }
  }

  /** The first line that a main memory holds differently. */
  mismatch(memory: SparseMemory): Mismatch | undefined {
    for (const keys of [memory.writtenLines(), this.written.keys()]) {
      for (const key of keys) {
        const address = BigInt(key);
        const [expected, got] = [this.readLine(address), memory.read(address)];
        if (got !== expected) return mismatch(`memory at ${hex(address)}`, hex(expected), hex(got));
      }
    }
    return undefined;
  }

  private keyOf(address: Pieces): Key {
    const low = pieceOf(address, 0) & -this.design.lineBytes;
    const high = pieceOf(address, 1);
    return high >>> 21 === 0 ? high * 2 ** 32 + (low >>> 0) : toBigInt([low, high]);
  }
}
