import type { Design } from "../../src/config/design.js";
import type { CarriedLine } from "../core/registers.js";
import type { LineAddress, Request } from "../core/request.js";
import type { LineMemory, Transfer } from "../prediction.js";
import { packBytes, packStrobes, unpackBytes } from "./bytes.js";
import type { MemoryListener } from "./line-port.js";

/** Carries the bytes of each transfer to or from a memory, and keeps a list of the transfers. */
export class MemoryLog implements MemoryListener {
  private readonly transfers: Transfer[] = [];

  constructor(
    private readonly design: Design,
    private readonly memory: LineMemory,
  ) {}

  read(cycle: number, line: CarriedLine): void {
    const address = this.byteAddress(line);
    const data = this.memory.read(address);
    line.bytes.set(unpackBytes(data, this.design.lineBytes));
    this.transfers.push({ cycle, kind: "read", address, strobes: 0n, data });
  }

  writeBack(cycle: number, line: CarriedLine): void {
    const strobes = (1n << BigInt(this.design.lineBytes)) - 1n;
    this.write({
      cycle,
      kind: "writeback",
      address: this.byteAddress(line),
      strobes,
      data: packBytes(line.bytes),
    });
  }

  store(cycle: number, request: Request): void {
    const bytes = new Uint8Array(this.design.lineBytes);
    request.patch.applyTo(bytes);
    const strobes = packStrobes(request.patch.strobes);
    this.write({ cycle, kind: "store", address: this.byteAddress(request), strobes, data: packBytes(bytes) });
  }

  /** The transfers since the last call. */
  collect(): Transfer[] {
    return this.transfers.length === 0 ? [] : this.transfers.splice(0);
  }

  private write(transfer: Transfer): void {
    this.memory.write(transfer.address, transfer.data, transfer.strobes);
    this.transfers.push(transfer);
  }

  private byteAddress({ low, high }: LineAddress): bigint {
    return ((BigInt(high >>> 0) << 32n) | BigInt(low >>> 0)) << BigInt(this.design.offsetBits);
  }
}
