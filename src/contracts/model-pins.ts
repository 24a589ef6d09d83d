// How a technique's model estimates the toggles of its own pins.
import type { Bits } from "./model-arrays.js";
import type { Access } from "./model-ports.js";

/** What software asks for on the command port. One for a `line` names a byte `address` in it. */
export type Command =
  | { kind: "flush" | "clean" | "invalidate"; line?: Access; address?: Bits }
  | { kind: "mode"; mode: number }
  | { kind: "push"; mode: number }
  | { kind: "pop" };

/** One port or pin. It must be told of its values in order of time, and keeps the lists that it is given. */
export interface Pin {
  /** Its value from this cycle. */
  set(cycle: number, value: Bits): void;
  /** A value, by default 1, in cycles `first` to `last`, and then 0. Pulses that touch merge. */
  pulse(first: number, last?: number, value?: Bits): void;
  /** Adds toggles that were counted apart, and leaves its value as it is. */
  count(toggles: number): void;
  /** From this cycle it does what that pin of the core does, even one that a bus hides. With none, it stops. */
  follow(cycle: number, name: string | undefined): void;
}

/** The pins of one SRAM. A read's value is on its output from the next cycle. */
export interface SramPins {
  read(cycle: number, row: number, value: Bits): void;
  write(cycle: number, row: number, value: Bits): void;
}

/** Hears of each handshake with the requester or with memory, in its own cycle. `offered` is when valid rose. */
export interface HandshakeWatcher {
  request?(access: Access, offered: number): void;
  response?(access: Access, offered: number): void;
  command?(command: Command, offered: number): void;
  /** A read's `data` is there already, though memory has it ready only in cycle `answered`. */
  transfer?(request: Access, offered: number, answered: number): void;
}

export interface Pins {
  /** A pin of the cache, by default of one bit that starts as 0. One that is never driven has no toggles. */
  add(name: string, bits?: number, initial?: Bits): Pin;
  /** One of the SRAMs of `cache.srams`, by its whole name. */
  addSram(name: string, bits: number): SramPins;
  watch(watcher: HandshakeWatcher): void;
}
