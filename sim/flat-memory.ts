import type { Transfer } from "../golden/prediction.js";
import { SparseMemory } from "./memory.js";

/**
 * What memory would hold if there were no cache, but for the writes that an invalidate or a reset loses.
 * Only a line that was written after it was last saved can be lost, so no other fault hides behind that.
 */
export class FlatMemory extends SparseMemory {
  private readonly unsaved = new Set<bigint>();

  /** Notes that main memory may be behind on this line. */
  risk(line: bigint): void {
    this.unsaved.add(line);
  }

  /** Main memory must be up to date on this line from now on, or on all lines. */
  save(line: bigint | undefined): void {
    if (line === undefined) this.unsaved.clear();
    else this.unsaved.delete(line);
  }

  saveWrittenBack(transfers: Transfer[]): void {
    for (const { kind, address } of transfers) if (kind === "writeback") this.save(address);
  }

  /** This line, or every line, goes back to what main memory holds if it is unsaved. */
  lose(line: bigint | undefined, mainMemory: SparseMemory): void {
    for (const address of line === undefined ? this.unsaved : [line]) {
      if (this.unsaved.delete(address)) this.write(address, mainMemory.read(address), this.wholeLine);
    }
  }
}
