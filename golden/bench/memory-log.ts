import { type Access, applyPatch } from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";
import type { LineMemory, Transfer } from "../prediction.js";

/** Byte 0 becomes the lowest byte. */
function packBytes(bytes: Uint8Array): bigint {
  return BigInt(`0x${Buffer.from(bytes).reverse().toString("hex")}`);
}

/** The lowest `length` bytes of a value, lowest first. */
function unpackBytes(value: bigint, length: number): Uint8Array {
  const digits = BigInt.asUintN(8 * length, value).toString(16);
  return Buffer.from(digits.padStart(2 * length, "0"), "hex").reverse();
}

/** Carries the bytes of each transfer to or from a memory, and describes the transfer. */
export class MemoryLog {
  constructor(
    private readonly design: Design,
    private readonly memory: LineMemory,
  ) {}

  transfer(request: Access, cycle: number): Transfer {
    const { lineBytes, offsetBits } = this.design;
    const { low, high, patch, writeBack } = request;
    const address = ((BigInt(high >>> 0) << 32n) | BigInt(low >>> 0)) << BigInt(offsetBits);
    if (!request.write) {
      const data = this.memory.read(address);
      request.data = unpackBytes(data, lineBytes);
      return { cycle, kind: "read", address, strobes: 0n, data };
    }
    const bytes = new Uint8Array(lineBytes);
    applyPatch(patch, bytes);
    const data = packBytes(bytes);
    const strobes = writeBack
      ? (1n << BigInt(lineBytes)) - 1n
      : BigInt(`0b${patch.strobes.toReversed().join("")}`);
    this.memory.write(address, data, strobes);
    return { cycle, kind: writeBack ? "writeback" : "store", address, strobes, data };
  }
}
