import { type Access, registerBits } from "../../src/common/model.js";
import type { RequesterWatcher } from "../bench/requester.js";
import type { ArbiterWatcher, Command, Work } from "../cache/arbiter.js";
import type { Cache } from "../cache/cache.js";
import type { Scheduler } from "../engine/scheduler.js";
import type { Signal, Signals } from "./signal.js";

interface Handshake {
  readonly valid: Signal;
  readonly ready: Signal;
}

/** The ports of requests, responses and commands. The requester is ready except while it stalls a response. */
export class RequestPins implements RequesterWatcher, ArbiterWatcher {
  private readonly scheduler: Scheduler;
  private readonly wordBytes: number;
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
  private readonly done: Signal;
  private work: Work = "access";

  constructor({ path, parts }: Cache, signals: Signals) {
    const { traits, addressBits, wordOffsetBits, wordBits, wordBytes } = path.design;
    // A port that a bus hides has no bits.
    const native = Number(parts.cpuBus === undefined);
    const commands = Number(!traits.commands);
    const modes = traits.modes > 0 ? commands : 0;
    const handshake = (valid: string, ready: string, bits: number): Handshake => ({
      valid: signals.add(valid, bits),
      ready: signals.add(ready, bits, 1),
    });
    this.scheduler = path.scheduler;
    this.wordBytes = wordBytes;
    this.request = handshake("req_valid_i", "req_ready_o", native);
    this.write = signals.add("req_write_i", native);
    this.address = signals.add("req_addr_i", native * (addressBits - wordOffsetBits));
    this.data = signals.add("req_wdata_i", native * wordBits);
    this.strobes = signals.add("req_wstrb_i", native * wordBytes);
    this.response = handshake("resp_valid_o", "resp_ready_i", native);
    this.readData = signals.add("resp_rdata_o", native * wordBits);
    this.flush = handshake("flush_valid_i", "flush_ready_o", commands);
    this.mode = handshake("mode_valid_i", "mode_ready_o", modes);
    this.modeAsked = signals.add("mode_i", modes * registerBits(traits.modes));
    this.done = signals.add("done_o", commands);
    this.starts = [this.mode, this.flush, this.request];
  }

  accessAccepted({ write, word, low, high, patch }: Access, offered: number): void {
    this.request.valid.pulse(offered, this.scheduler.now);
    this.write.set(offered, Number(write));
    this.address.set(offered, [word, low, high]);
    if (!write) return;
    this.data.set(offered, patch.bytes.slice(patch.first, patch.end));
    this.strobes.set(offered, patch.strobes.slice(patch.first, patch.end));
  }

  commandAccepted(command: Command, offered: number): void {
    this.portOf(command.kind)?.valid.pulse(offered, this.scheduler.now);
    if (command.kind === "mode") this.modeAsked.set(offered, command.mode);
  }

  responseTaken({ write, word, data }: Access, offered: number): void {
    const { now } = this.scheduler;
    const { response, wordBytes } = this;
    response.valid.pulse(offered, now);
    response.ready.set(offered, 0);
    response.ready.set(now, 1);
    if (!write) this.readData.pulse(offered, now, data.slice(word * wordBytes, (word + 1) * wordBytes));
  }

  started(work: Work): void {
    const { now } = this.scheduler;
    const port = this.portOf(work);
    // The ports that have to give way to this one are not ready even now.
    const urgency = port === undefined ? -1 : this.starts.indexOf(port);
    for (const [index, { ready }] of this.starts.entries()) ready.set(index > urgency ? now : now + 1, 0);
    this.work = work;
  }

  finished(takesRequest: boolean): void {
    const { now } = this.scheduler;
    if (this.work !== "access" && this.work !== "refill") this.done.pulse(now);
    if (takesRequest) this.request.ready.set(now, 1);
    for (const { ready } of this.starts) ready.set(now + 1, 1);
  }

  skipped(times: number): void {
    this.done.blink(times);
    for (const { ready } of this.starts) ready.blink(times);
  }

  /** A push or a pop holds the other ports off as a mode does. No cache has both, so the mode's pins stand in. */
  private portOf(work: Work): Handshake | undefined {
    if (work === "reconfiguration" || work === "refill") return undefined;
    if (work === "access") return this.request;
    return work === "mode" || work === "push" || work === "pop" ? this.mode : this.flush;
  }
}
