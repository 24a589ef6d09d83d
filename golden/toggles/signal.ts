import type { Bits } from "../../src/common/model.js";
import { distance } from "../arrays/register-array.js";

/** How often the bits of one port or pin changed in a window, all added up. */
export interface Toggles {
  name: string;
  bits: number;
  toggles: number;
}

/** One port or pin. It must be told of its values in order of time, and keeps the lists that it is given. */
export class Signal {
  private toggles = 0;
  /** The value from cycle `since`. It is not counted yet, because another for that cycle would replace it. */
  private latest: Bits;
  private since = 0;

  constructor(private counted: Bits = 0) {
    this.latest = counted;
  }

  set(cycle: number, value: Bits): void {
    this.countBefore(cycle);
    this.latest = value;
    this.since = cycle;
  }

  /** A value in cycles `first` to `last`, and then 0. Pulses that touch merge. */
  pulse(first: number, last = first, value: Bits = 1): void {
    this.set(first, value);
    this.set(last + 1, 0);
  }

  /** So many times it changes and changes back, and never next to another change. */
  blink(times: number): void {
    this.toggles += 2 * times;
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
  private readonly listed: { name: string; bits: number; signal: Signal }[] = [];

  /** One of no bits can be driven like any other, but the design does not have it. */
  add(name: string, bits = 1, initial: Bits = 0): Signal {
    const signal = new Signal(initial);
    if (bits > 0) this.listed.push({ name, bits, signal });
    return signal;
  }

  closeWindow(end: number): Toggles[] {
    return this.listed.map(({ name, bits, signal }) => ({ name, bits, toggles: signal.closeWindow(end) }));
  }
}
