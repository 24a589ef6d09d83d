import type { Design } from "../../src/config/design.js";
import type { Clock } from "../core/clock.js";
import { registerBits } from "../core/ledger.js";
import { Reach } from "../core/probe.js";
import type { EventWatcher } from "../core/watchers.js";
import type { Signal, Signals } from "./signal.js";

/** The outputs that say what the cache is doing. A probe's are high in the cycle in which it reads. */
export class EventPins implements EventWatcher {
  private readonly read: Signal;
  private readonly write: Signal;
  /** By `Reach`. */
  private readonly outcomes: Signal[][];
  private readonly probes: Signal[][];
  private readonly extraProbe: Signal;
  private readonly demoted: Signal;
  private readonly modeChanged: Signal;
  private readonly buffered: Signal;
  private readonly mode: Signal;

  constructor(
    { config }: Design,
    private readonly clock: Clock,
    signals: Signals,
  ) {
    const event = (name: string, exists = true): Signal => signals.add(`event_${name}_o`, Number(exists));
    const levelEvent = (name: string): Signal => event(name, config.levels !== undefined);
    this.mode = signals.add("mode_o", config.levels ? registerBits(config.levels.count) : 0, 1);
    this.read = event("read");
    this.write = event("write");
    const hit = event("hit");
    this.outcomes = [
      [hit],
      [hit, levelEvent("secondary_hit")],
      [hit, levelEvent("sleep_hit")],
      [event("miss")],
    ];
    const probe = event("probe");
    this.probes = [[probe], [probe, levelEvent("secondary_probe")], [probe, levelEvent("sleep_probe")]];
    this.extraProbe = levelEvent("extra_probe");
    this.demoted = levelEvent("demotion");
    this.modeChanged = levelEvent("mode_change");
    this.buffered = event("set_buffer_hit", config.setBuffer !== "none");
  }

  response(write: boolean, outcome: Reach): void {
    const { now } = this.clock;
    (write ? this.write : this.read).pulse(now);
    for (const pin of this.outcomes[outcome]) pin.pulse(now);
  }

  probe(reach: Reach, isExtra: boolean): void {
    if (isExtra) this.extraProbe.pulse(this.clock.now);
    for (const pin of this.probes[reach]) pin.pulse(this.clock.now);
  }

  followUp(cycle: number): void {
    this.extraProbe.pulse(cycle);
    for (const pin of this.probes[Reach.Primary]) pin.pulse(cycle);
  }

  bufferHit(): void {
    this.probe(Reach.Primary, false);
    this.buffered.pulse(this.clock.now);
  }

  modeChange(mode: number): void {
    this.modeChanged.pulse(this.clock.now);
    this.mode.set(this.clock.now + 1, mode);
  }

  demotion(): void {
    this.demoted.pulse(this.clock.now);
  }
}
