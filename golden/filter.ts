import type { LineAddress } from "../src/common/model.js";
import type { Blueprint } from "../src/contracts/technique.js";
import type { Batch } from "../src/trace/batch.js";
import { Player } from "./player.js";
import type { Transfer } from "./prediction.js";

/** Takes the unsigned halves of a byte address, and a size in bytes. */
export type Emit = (kind: Transfer["kind"], addressHigh: number, addressLow: number, size: number) => void;

/**
 * What a cache sends to the next level: whole lines that it reads or writes back, and stores with
 * their record's own address and size. A record's write-backs come first, then its read, then its store.
 */
export class MemoryFilter {
  private readonly player: Player;
  private refill: LineAddress | undefined;
  private stored = false;

  constructor(
    private readonly design: Blueprint,
    private readonly emit: Emit,
  ) {
    this.player = new Player(design, (request) => {
      if (!request.write) this.refill = request;
      else if (request.writeBack) this.emitLine("writeback", request);
      else this.stored = true;
    });
  }

  /** Plays one record, which must not cross a line, to its end: its work overlaps no other record's. */
  play(batch: Batch, index: number): void {
    this.player.play(batch, index, index + 1);
    this.player.bench.drain();
    if (this.refill !== undefined) this.emitLine("read", this.refill);
    if (this.stored) this.emit("store", batch.addressHigh[index], batch.addressLow[index], batch.size[index]);
    this.refill = undefined;
    this.stored = false;
  }

  private emitLine(kind: Transfer["kind"], { low, high }: LineAddress): void {
    const { offsetBits, lineBytes } = this.design;
    // Two shifts, because one of 32 would shift nothing.
    const addressHigh = (high << offsetBits) | ((low >>> 1) >>> (31 - offsetBits));
    this.emit(kind, addressHigh >>> 0, (low << offsetBits) >>> 0, lineBytes);
  }
}
