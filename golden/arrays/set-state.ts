import type { Design } from "../../src/contracts/design.js";

/** What decides whether an access hits, in one block of memory, so that the fast path's kernel can share it. */
export class SetState {
  /** By set and way: the two halves of the whole line address, which stands for the tag. */
  readonly addresses: Int32Array;
  /** By set and way: how many uses there had been at its last, for LRU. Then the total. */
  readonly lastUse: Float64Array;
  /** By set, a mask of ways. A line that is invalidated leaves its dirty bit behind. */
  readonly valid: Int32Array;
  readonly dirty: Int32Array;
  /** The lines that are in a low-power state one by one. */
  readonly low: Int32Array;

  static bytesFor({ sets, ways }: Design): number {
    return 16 * sets * ways + 8 + 12 * sets;
  }

  constructor(design: Design, memory = new ArrayBuffer(SetState.bytesFor(design)), start = 0) {
    const { sets, ways } = design;
    const lines = sets * ways;
    this.addresses = new Int32Array(memory, start, 2 * lines);
    this.lastUse = new Float64Array(memory, start + 8 * lines, lines + 1);
    const masks = (place: number) => new Int32Array(memory, start + 16 * lines + 8 + 4 * sets * place, sets);
    this.valid = masks(0);
    this.dirty = masks(1);
    this.low = masks(2);
  }
}
