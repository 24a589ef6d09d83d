import type { Design } from "../../src/config/design.js";
import type { Bits } from "../core/bits.js";
import type { Clock } from "../core/clock.js";
import { registerBits } from "../core/ledger.js";
import type { Reach } from "../core/probe.js";
import type { Request } from "../core/request.js";
import type { PortWatcher } from "../core/watchers.js";
import type { EventPins } from "./event-pins.js";
import type { Signal, Signals } from "./signal.js";

interface Handshake {
  readonly valid: Signal;
  readonly ready: Signal;
}

/** The ports of requests, responses and commands. The requester is ready except while it stalls a response. */
export class RequestPins implements PortWatcher {
  private readonly request: Handshake;
  private readonly response: Handshake;
  private readonly flush: Handshake;
  private readonly mode: Handshake;
  /** What an idle cache can start, the most urgent first. */
  private readonly starts: Handshake[];
  private readonly write: Signal;
  private readonly address: Signal;
  private readonly data: Signal;
  private readonly strobes: Signal;
  private readonly readData: Signal;
  private readonly modeAsked: Signal;
  private readonly finish: Signal;
  private writing = false;
  private responseOffered = 0;
  /** The cycle from which the next record is offered if it has no delay, and that from which a delay counts. */
  private waitsFrom = 0;
  private delaysFrom = 0;

  constructor(
    { config, addressBits, wordOffsetBits, wordBits, wordBytes }: Design,
    private readonly clock: Clock,
    private readonly events: EventPins,
    signals: Signals,
  ) {
    // A port that an adapter hides has no bits.
    const native = Number(config.cpuPort === "native");
    const commands = Number(!config.controlPort);
    const modes = config.levels ? commands : 0;
    const handshake = (valid: string, ready: string, bits: number): Handshake => ({
      valid: signals.add(valid, bits),
      ready: signals.add(ready, bits, 1),
    });
    this.request = handshake("req_valid_i", "req_ready_o", native);
    this.write = signals.add("req_write_i", native);
    this.address = signals.add("req_addr_i", native * (addressBits - wordOffsetBits));
    this.data = signals.add("req_wdata_i", native * wordBits);
    this.strobes = signals.add("req_wstrb_i", native * wordBytes);
    this.response = handshake("resp_valid_o", "resp_ready_i", native);
    this.readData = signals.add("resp_rdata_o", native * wordBits);
    this.flush = handshake("flush_valid_i", "flush_ready_o", commands);
    this.mode = handshake("mode_valid_i", "mode_ready_o", modes);
    this.modeAsked = signals.add("mode_i", modes * registerBits(config.levels?.count ?? 0));
    this.finish = signals.add("done_o", commands);
    this.starts = [this.mode, this.flush, this.request];
  }

  acceptAccess(request: Request, delay: number): void {
    const offered = this.accept(this.request, delay);
    this.writing = request.write;
    this.write.set(offered, Number(request.write));
    this.address.set(offered, [request.word, request.low, request.high]);
    if (!request.write) return;
    const { bytes, strobes, first, end } = request.patch;
    this.data.set(offered, bytes.slice(first, end));
    this.strobes.set(offered, strobes.slice(first, end));
  }

  acceptMaintenance(delay: number): void {
    this.accept(this.flush, delay);
  }

  acceptMode(mode: number, delay: number): void {
    this.modeAsked.set(this.accept(this.mode, delay), mode);
  }

  /** It holds the other ports off as a mode does. No cache has both, so the mode's pins stand for its own. */
  acceptSwitch(delay: number): void {
    this.accept(this.mode, delay);
  }

  skipChanges(changes: number): void {
    this.finish.blink(changes);
    for (const { ready } of this.starts) ready.blink(changes);
  }

  startPendingChange(): void {
    for (const { ready } of this.starts) ready.set(this.clock.now, 0);
  }

  respond(outcome: Reach, stall: number, takesRequest: boolean): void {
    const { now } = this.clock;
    const { valid, ready } = this.response;
    this.responseOffered = now - stall;
    valid.pulse(this.responseOffered, now);
    ready.set(this.responseOffered, 0);
    ready.set(now, 1);
    this.events.response(this.writing, outcome);
    if (takesRequest) this.request.ready.set(now, 1);
    this.becomeIdle();
  }

  done(): void {
    this.finish.pulse(this.clock.now);
    this.becomeIdle();
  }

  /** The word of the read that has just finished. */
  wordRead(word: Bits): void {
    this.readData.pulse(this.responseOffered, this.clock.now, word);
  }

  /** The next record's delay counts from this cycle: that in which one finished, or the first of a window. */
  awaitRecord(cycle: number, startsWindow: boolean): void {
    this.delaysFrom = cycle;
    if (startsWindow) this.waitsFrom = cycle;
  }

  private becomeIdle(): void {
    for (const { ready } of this.starts) ready.set(this.clock.now + 1, 1);
  }

  /** Returns the cycle in which the record was first offered. */
  private accept(port: Handshake, delay: number): number {
    const { now } = this.clock;
    const offered = delay === 0 ? this.waitsFrom : this.delaysFrom + delay;
    this.waitsFrom = now + 1;
    port.valid.pulse(offered, now);
    // The ports that have to give way to this one are not ready even now.
    const urgency = this.starts.indexOf(port);
    for (const [index, { ready }] of this.starts.entries()) ready.set(index > urgency ? now : now + 1, 0);
    return offered;
  }
}
