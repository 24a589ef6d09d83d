import type { Pieces } from "./pieces.js";

/** `clean` writes dirty lines back, `invalidate` drops lines, and `flush` does both. */
export type Maintenance = "flush" | "clean" | "invalidate";

/** One record as the cache's ports see it. Byte 0 is the lowest byte of every value here. */
export type Step<Value = bigint> =
  | {
      kind: "access";
      gap: number;
      write: boolean;
      /** The byte address of the word. */
      address: Value;
      /** A bit for each byte of the word that a write stores. */
      strobes: Value;
      data: Value;
      /** For `lookup.source: pc`, as on the pins: the caller gives a fetch its address. By default 0. */
      pc?: Value;
      /** For `lookup.source: hint`. By default 0. */
      way?: number;
      /** Its refill request, if it has one, returns an error. AXI4 only. */
      faulty?: boolean;
      /** How many beats of that read come before the one that fails. By default 0. */
      faultyBeat?: number;
    }
  | {
      kind: Maintenance;
      gap: number;
      /** A byte address in the one line that is meant. Without it, every line is. */
      address?: Value;
    }
  | { kind: "mode"; gap: number; mode: number }
  | { kind: "push"; gap: number; mode: number }
  | { kind: "pop"; gap: number };

export type AccessStep<Value = bigint> = Extract<Step<Value>, { kind: "access" }>;

/** A hit in the victim cache is `secondary`. */
export type Outcome = "primary" | "secondary" | "sleep" | "miss";

/** A request on the memory port. */
export interface Transfer {
  /** The cycle in which memory accepts it. On AXI4: a read's address handshake, a write's response. */
  cycle: number;
  kind: "read" | "writeback" | "store";
  /** The byte address of the line. */
  address: bigint;
  /** A bit for each byte of the line that is written; 0 for a read. */
  strobes: bigint;
  /** The line that is written, with 0 in bytes that have no strobe, or the line that memory returns. */
  data: bigint;
}

/** What the golden model expects of one step. */
export interface Prediction<Value = bigint> {
  /** The cycle in which the step is accepted. */
  accepted: number;
  /** The cycle in which its response is taken, or in which a command is done. */
  finished: number;
  /** Accesses only. */
  outcome: Outcome | undefined;
  /** Whether the access is answered with an error. */
  failed: boolean;
  /** The word that a read returns; otherwise 0. */
  data: Value;
  /** The mode of `levels` when the step finishes; otherwise 0. */
  mode: number;
  /** All transfers since the step before finished, in order. */
  transfers: Transfer[];
  /**
   * Reads and writes of all SRAMs from cycle 0, up to and including this step's. The next step's are
   * left out, even if it is accepted in the cycle in which this one finishes.
   */
  sramReads: number;
  sramWrites: number;
}

/** A response is taken. `failed` says that its refill failed; the model knows of no other error. */
export interface Response extends Pick<Prediction<Pieces>, "failed" | "data"> {
  kind: "response";
  cycle: number;
  /** The very object that was fed. */
  step: Step<Pieces>;
}

/**
 * An access raises its event pins, or a command is done. Steps retire in the order of their acceptance.
 * The SRAMs' totals are those of the cycles before this one.
 */
export interface Retirement extends Pick<Prediction, "outcome" | "mode" | "sramReads" | "sramWrites"> {
  kind: "retire";
  cycle: number;
}

/** What happens on one of the cache's ports. */
export type Transaction = { kind: "accept"; cycle: number } | Response | Retirement | Transfer;

/** The main memory behind the model. */
export interface LineMemory {
  read(address: bigint): bigint;
  write(address: bigint, data: bigint, strobes: bigint): void;
}
