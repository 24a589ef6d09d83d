import type { Batch } from "./batch.js";
import { BLOCK_BYTES, MemoryImage, type Page } from "./memory-image.js";

/** Takes the unsigned halves of an address, and the bytes there. */
type TellMemory = (high: number, low: number, bytes: Uint8Array) => void;

/**
 * Keeps a trace's values while some of its records are left out. What those said of a block of memory is told
 * again, as `mem` records, before the block's first use.
 */
export class ValueKeeper {
  private readonly image: MemoryImage;
  /** A bit for each block of a page. */
  private readonly told = new Map<Page, number>();

  constructor(
    private readonly tellMemory: TellMemory,
    lineBytes?: number,
  ) {
    this.image = new MemoryImage(lineBytes);
  }

  /** Whether there are no values to keep, up to the end of this batch. */
  isIdleFor(batch: Batch): boolean {
    return this.image.isEmpty && !batch.extras?.bytesUsed;
  }

  /** As `MemoryImage.apply`. */
  apply(batch: Batch, index: number): string | undefined {
    return this.image.apply(batch, index);
  }

  /** Tells what is known of the blocks of these bytes, unless that has been done. */
  tell(high: number, low: number, size: number): void {
    for (let block = low - (low % BLOCK_BYTES); block < low + size; block += BLOCK_BYTES) {
      const { page, offset } = this.image.locate(high, block);
      const bit = 1 << (offset / BLOCK_BYTES);
      const told = this.told.get(page) ?? 0;
      if (told & bit) continue;
      this.told.set(page, told | bit);
      const isKnown = page.isKnown.subarray(offset, offset + BLOCK_BYTES);
      for (let start = isKnown.indexOf(1); start >= 0; ) {
        const unknown = isKnown.indexOf(0, start);
        const end = unknown < 0 ? BLOCK_BYTES : unknown;
        const bytes = page.bytes.subarray(offset + start, offset + end);
        this.tellMemory(high + Math.floor(block / 2 ** 32), (block + start) >>> 0, bytes);
        start = isKnown.indexOf(1, end);
      }
    }
  }

  /** A line as it now is, if any of it is known. Bytes that nothing has told are made from their address. */
  lineAt(high: number, low: number, size: number): Uint8Array | undefined {
    const { page, offset } = this.image.locate(high, low);
    const isKnown = page.isKnown.subarray(offset, offset + size);
    const bytes = page.bytes.subarray(offset, offset + size);
    if (!isKnown.includes(0)) return bytes;
    if (!isKnown.includes(1)) return undefined;
    return bytes.map((byte, at) => (isKnown[at] ? byte : madeUpByte(low + at)));
  }
}

export function madeUpByte(address: number): number {
  const mixed = Math.imul(address, 0x9e37_79b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85eb_ca6b) >>> 24;
}
