import type { HandshakeWatcher } from "../../src/common/model.js";
import type { Requester } from "../bench/requester.js";
import type { ArbiterWatcher, Work } from "../cache/arbiter.js";
import type { Cache } from "../cache/cache.js";
import type { Scheduler } from "../engine/scheduler.js";
import type { Signal, Signals } from "./signal.js";

const never = Number.POSITIVE_INFINITY;

/**
 * The outputs that say what the cache can start and what it has finished. They depend on what is waiting, which
 * the requester decides after the work before has finished, so a pause is worked out when it ends.
 */
export class StatusPins implements ArbiterWatcher, HandshakeWatcher {
  private readonly scheduler: Scheduler;
  private readonly requestReady: Signal;
  private readonly flushReady: Signal;
  /** It is also the ready of a push or a pop. */
  private readonly modeReady: Signal;
  private readonly done: Signal;
  private readonly idle: Signal;
  private work: Work = "access";
  /** In this pause: the first cycles in which a request, and a command, could be accepted. */
  private requestsFrom = 0;
  private commandsFrom = 0;
  /** The last cycle in which the engine, or a unit around it, had work. */
  private busyUntil = -1;

  constructor(
    private readonly cache: Cache,
    private readonly requester: Requester,
    signals: Signals,
  ) {
    const { design, scheduler } = cache.path;
    const { commands, modes } = design.traits;
    this.scheduler = scheduler;
    this.requestReady = signals.add("req_ready_o", Number(cache.parts.cpuBus === undefined));
    this.flushReady = signals.add("flush_ready_o", Number(!commands));
    this.modeReady = signals.add("mode_ready_o", Number(!commands && modes > 0));
    // The clearing after reset is done in the cycle before the first.
    this.done = signals.add("done_o", 1, 1);
    this.done.set(0, 0);
    this.idle = signals.add("idle_o", Number(design.overlaps));
    signals.beforeClose(() => this.endPause(scheduler.now + 1, never));
  }

  started(work: Work): void {
    const { now } = this.scheduler;
    const { port, commands } = this.cache;
    const isWaiting = port.requests.offered !== undefined || commands.requests.offered !== undefined;
    // Whatever has had to wait has seen ready low.
    const lowFrom = isWaiting ? Math.min(now, this.requester.offeredIn) : now;
    this.endPause(now + 1, lowFrom);
    if (work === "access") this.requestReady.pulse(now);
    // The ports that have to give way to this work are not ready even now.
    const isOwn = work === "refill" || work === "reconfiguration";
    const isMode = work === "mode" || work === "push" || work === "pop";
    this.flushReady.set(isOwn || isMode ? now : now + 1, 0);
    this.modeReady.set(isOwn ? now : now + 1, 0);
    this.idle.set(now + 1, 0);
    this.work = work;
    this.requestsFrom = never;
    this.commandsFrom = never;
    this.busyUntil = never;
  }

  finished(takesRequest: boolean): void {
    const { now } = this.scheduler;
    if (this.work !== "access" && this.work !== "refill") this.done.pulse(now);
    this.requestsFrom = takesRequest ? now : now + 1;
    this.commandsFrom = this.cache.overlap?.hasMisses ? never : now + 1;
    this.busyUntil = now;
  }

  skipped(times: number): void {
    for (const pin of [this.done, this.idle, this.requestReady, this.flushReady, this.modeReady])
      pin.count(2 * times);
  }

  response(): void {
    this.busyUntil = Math.max(this.busyUntil, this.scheduler.now);
  }

  transfer(): void {
    this.response();
  }

  /** Raises the pins that have been high in the pause, which has lasted up to cycle `end`. */
  private endPause(end: number, requestsUntil: number): void {
    if (this.requestsFrom < Math.min(end, requestsUntil)) {
      this.requestReady.set(this.requestsFrom, 1);
      if (requestsUntil < end) this.requestReady.set(requestsUntil, 0);
    }
    if (this.commandsFrom < end) {
      this.flushReady.set(this.commandsFrom, 1);
      this.modeReady.set(this.commandsFrom, 1);
    }
    if (this.busyUntil + 1 < end && this.cache.overlap?.isEmpty !== false)
      this.idle.set(this.busyUntil + 1, 1);
  }
}
