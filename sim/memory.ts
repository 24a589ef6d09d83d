import { toBigInt, toPieces } from "../golden/pieces.js";
import type { LineMemory } from "../golden/prediction.js";
import { memoized } from "./memo.js";
import type { Values } from "./values.js";

/** Widens a bit for each byte to all eight bits of that byte. */
const byteMask = memoized((strobes) =>
  BigInt(`0x${strobes.toString(2).replaceAll("0", "00").replaceAll("1", "ff")}`),
);

/** A main memory that keeps only the lines that have been written. */
export class SparseMemory implements LineMemory {
  private readonly written = new Map<bigint, bigint>();
  private readonly wholeLine: bigint;
  /** What the lines that were written since the checkpoint held at it. */
  private overwritten: Map<bigint, bigint> | undefined;

  constructor(
    private readonly values: Values,
    lineBytes: number,
  ) {
    this.wholeLine = (1n << BigInt(lineBytes)) - 1n;
  }

  read(address: bigint): bigint {
    return this.written.get(address) ?? toBigInt(this.values.initialLine(toPieces(address)));
  }

  write(address: bigint, data: bigint, strobes = this.wholeLine): void {
    if (this.overwritten?.has(address) === false) this.overwritten.set(address, this.read(address));
    if (strobes === this.wholeLine) {
      this.written.set(address, data);
      return;
    }
    const line = this.read(address);
    this.written.set(address, line ^ ((line ^ data) & byteMask(strobes)));
  }

  checkpoint(): void {
    this.overwritten = new Map();
  }

  /** Undoes every write since the checkpoint. */
  rollBack(): void {
    for (const [address, line] of this.overwritten ?? []) this.written.set(address, line);
    this.overwritten = undefined;
  }

  writtenLines(): Iterable<bigint> {
    return this.written.keys();
  }
}
