// How the components of the model keep time and talk to one another.
import type { Patch } from "./model-arrays.js";

/** Where a lookup looks, and so how an access ends. `Outcome` in cachesmith/plugin names the values. */
export type Outcome = 0 | 1 | 2 | 3;

/** A request, and then its response. Its sender fills the same object in again for a later one. */
export interface Access {
  write: boolean;
  /** Whether this write is a dirty line that leaves a cache. */
  writeBack: boolean;
  /** The line address, as two signed 32-bit halves. */
  low: number;
  high: number;
  /** Which word of the line. */
  word: number;
  /** What a write stores. */
  patch: Patch;
  /** The low half of its PC. */
  pc: number;
  /** The way that comes with it. */
  hint: number;
  /** An injected fault: a bus that has errors answers its refill with one. */
  faulty: boolean;
  /** How many beats come before the one that fails. */
  faultyBeat: number;
  /** For a bus to call if the word of this read comes ahead of its line. `failed` is then of the beats so far. */
  onWord: (() => void) | undefined;

  /** In the response: where it was found, whether it failed, and for a read the whole line. */
  outcome: Outcome;
  failed: boolean;
  /** Good in the cycle in which the response is taken. */
  data: Uint8Array;
}

/** A valid/ready handshake. Both callbacks run at once, in the cycle of the call that causes them. */
export interface Channel<Message> {
  /** The message on offer: `valid`. */
  readonly offered: Message | undefined;
  /** Raises `valid`. The last message must have been taken. */
  offer(message: Message): void;
  /** Raises `ready` for the message on offer, now or in any later cycle. */
  take(): Message;
  /** The receiver's callback. */
  onOffer: (message: Message) => void;
  /** The sender's callback. */
  onTake: (message: Message) => void;
}

/** Either side of a cache, and main memory. Every request gets one response, which is the same object. */
export interface ModelPort<Message = Access> {
  readonly requests: Channel<Message>;
  readonly responses: Channel<Message>;
}

/** A method of a component: one step of its state machine. */
export type Step = () => void;

/** A component's place in time. It has one next step at most. */
export interface Process {
  /** Calls `step` on the component so many cycles from now. With 0, it does so at once. */
  after(cycles: number, step: Step): void;
}

/** One of the test bench's seeded streams of stalls. */
export interface StallStream {
  /** The cycles for which the next handshake is held up. It is 0 in a run without stalls. */
  draw(): number;
}
