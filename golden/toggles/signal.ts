import type { Bits, Pin } from "../../src/common/model.js";
import { distance } from "../arrays/register-array.js";

/** How often the bits of one port or pin changed in a window, all added up. */
export interface Toggles {
  name: string;
  bits: number;
  toggles: number;
}

export class Signal implements Pin {
  private toggles = 0;
  /** The value from cycle `since`. It is not counted yet, because another for that cycle would replace it. */
  private latest: Bits;
  private since = 0;
  private leader: Signal | undefined = undefined;
  private followers: Signal[] = [];

  constructor(
    private readonly signals: Signals,
    private counted: Bits,
  ) {
    this.latest = counted;
  }

  set(cycle: number, value: Bits): void {
    this.countBefore(cycle);
    this.latest = value;
    this.since = cycle;
    for (const follower of this.followers) follower.set(cycle, value);
  }

  pulse(first: number, last = first, value: Bits = 1): void {
    this.set(first, value);
    this.set(last + 1, 0);
  }

  follow(cycle: number, name: string | undefined): void {
    const leader = name === undefined ? undefined : this.signals.named(name);
    if (leader === this.leader) return;
    if (this.leader) this.leader.followers = this.leader.followers.filter((one) => one !== this);
    this.leader = leader;
    if (leader === undefined) return;
    leader.followers.push(this);
    if (cycle < leader.since) this.set(cycle, leader.counted);
    this.set(Math.max(cycle, leader.since), leader.latest);
  }

  count(toggles: number): void {
    this.toggles += toggles;
    for (const follower of this.followers) follower.count(toggles);
  }

  /** Returns the toggles before cycle `end`. A toggle belongs to the first cycle that shows the new value. */
  closeWindow(end: number): number {
    this.countBefore(end);
    const { toggles } = this;
    this.toggles = 0;
    return toggles;
  }

  private countBefore(cycle: number): void {
    if (cycle <= this.since) return;
    this.toggles += distance(this.counted, this.latest);
    this.counted = this.latest;
  }
}

/** The signals that a design has, by name. */
export class Signals {
  private readonly listed = new Map<string, { bits: number; signal: Signal }>();
  private readonly handIns: (() => void)[] = [];

  /** One of no bits can be driven and followed like any other, but the design does not have it. */
  add(name: string, bits = 1, initial: Bits = 0): Signal {
    if (this.listed.get(name)?.bits) throw new Error(`the pin ${name} has an estimate already.`);
    const signal = new Signal(this, initial);
    this.listed.set(name, { bits, signal });
    return signal;
  }

  named(name: string): Signal {
    const found = this.listed.get(name);
    if (found === undefined) throw new Error(`there is no pin ${name} to follow.`);
    return found.signal;
  }

  /** For what is worked out late, and has to be handed in before a window closes. */
  beforeClose(handIn: () => void): void {
    this.handIns.push(handIn);
  }

  closeWindow(end: number): Toggles[] {
    for (const handIn of this.handIns) handIn();
    return [...this.listed]
      .filter(([, { bits }]) => bits > 0)
      .map(([name, { bits, signal }]) => ({ name, bits, toggles: signal.closeWindow(end) }));
  }
}
