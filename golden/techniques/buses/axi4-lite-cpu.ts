import type { Flops } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import { dataBits } from "../../core/registers.js";
import type { Request } from "../../core/request.js";
import type { CpuAdapter } from "../../core/seams.js";
import type { Stalls } from "../../surroundings/stalls.js";

/** A register for each request channel. With one record in flight, each is empty when it is offered one. */
export class Axi4LiteCpu implements CpuAdapter {
  private readonly readAddress: Flops;
  private readonly writeAddress: Flops;
  private readonly writeData: Flops;

  constructor(
    { design, ledger }: Basics,
    private readonly stalls: Stalls | undefined,
  ) {
    const addressBits = design.addressBits - design.wordOffsetBits;
    this.readAddress = ledger.flops("axi_read_address", 1, addressBits);
    this.writeAddress = ledger.flops("axi_write_address", 1, addressBits);
    this.writeData = ledger.flops("axi_write_data", 1, 9 * design.wordBytes);
  }

  receive(request: Request): number {
    const { stalls, writeData } = this;
    const { write, word, low, high } = request;
    const address = write ? this.writeAddress : this.readAddress;
    address.load(address.countsFlips ? [word, low, high] : 0);
    if (write) writeData.load(writeData.countsFlips ? dataBits(request) : 0);
    return stalls === undefined ? 0 : Math.max(stalls.request.draw(), write ? stalls.requestData.draw() : 0);
  }
}
