import type { Design } from "../../src/config/design.js";
import type { Bits } from "../core/bits.js";
import type { Clock } from "../core/clock.js";
import type { CarriedLine } from "../core/registers.js";
import type { LineAddress, Request } from "../core/request.js";
import type { MemoryWatcher } from "../core/watchers.js";
import type { Signal, Signals } from "./signal.js";

/** The memory port. Memory is ready except while it stalls a request. */
export class MemoryPins implements MemoryWatcher {
  private readonly valid: Signal;
  private readonly ready: Signal;
  private readonly write: Signal;
  private readonly address: Signal;
  private readonly data: Signal;
  private readonly strobes: Signal;
  private readonly responseValid: Signal;
  private readonly responseReady: Signal;
  private readonly responseData: Signal;
  private readonly writeBackEvent: Signal;
  private readonly everyByte: Uint8Array;

  constructor(
    { config, addressBits, lineBits, lineBytes }: Design,
    private readonly clock: Clock,
    signals: Signals,
  ) {
    this.valid = signals.add("mem_req_valid_o");
    this.ready = signals.add("mem_req_ready_i", 1, 1);
    this.write = signals.add("mem_req_write_o");
    this.address = signals.add("mem_req_addr_o", addressBits);
    this.data = signals.add("mem_req_wdata_o", lineBits);
    this.strobes = signals.add("mem_req_wstrb_o", lineBytes);
    this.responseValid = signals.add("mem_resp_valid_i");
    this.responseReady = signals.add("mem_resp_ready_o");
    this.responseData = signals.add("mem_resp_rdata_i", lineBits);
    this.writeBackEvent = signals.add("event_writeback_o", Number(config.writePolicy === "write-back"));
    this.everyByte = new Uint8Array(lineBytes).fill(1);
  }

  fetch(offered: number, line: CarriedLine, arrival: number): void {
    this.offer(offered, line);
    this.responseReady.pulse(this.clock.now, arrival);
    this.responseValid.pulse(arrival);
    this.responseData.set(arrival, line.bytes.slice());
  }

  writeBack(offered: number, line: CarriedLine): void {
    this.offerWrite(offered, line, line.bytes.slice(), this.everyByte);
    this.writeBackEvent.pulse(this.clock.now - 1);
  }

  store(offered: number, request: Request): void {
    const { bytes, strobes, first, end } = request.patch;
    const repeatedWord = bytes.map((_, byte) => bytes[first + (byte % (end - first))]);
    this.offerWrite(offered, request, repeatedWord, strobes.slice());
  }

  private offerWrite(offered: number, line: LineAddress, data: Bits, strobes: Bits): void {
    const accepted = this.clock.now - 1;
    this.offer(offered, line);
    this.write.pulse(offered, accepted);
    this.data.pulse(offered, accepted, data);
    this.strobes.pulse(offered, accepted, strobes);
  }

  private offer(offered: number, { low, high }: LineAddress): void {
    const accepted = this.clock.now - 1;
    this.valid.pulse(offered, accepted);
    this.address.pulse(offered, accepted, [low, high]);
    this.ready.set(offered, 0);
    this.ready.set(accepted, 1);
  }
}
