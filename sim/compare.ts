import { blankPieces, type Pieces, pieceOf, samePieces } from "../golden/pieces.js";
import type { Outcome, Response, Retirement, Transfer } from "../golden/prediction.js";
import { hex, hexMismatch, type Mismatch, mismatch, piecesMismatch } from "./difference.js";
import type { BenchRecord } from "./script.js";

/** The pins that say what an access was, as it retires, in the order in which the bench logs them. */
export const responseEvents = ["read", "write", "hit", "secondary_hit", "sleep_hit", "miss"].map(
  (event) => `event_${event}_o`,
);

const directionPins = { read: 0b10_0000, write: 0b01_0000, both: 0b11_0000 };

/** The last four of those pins. */
const outcomePins: Record<Outcome, number> = {
  primary: 0b1000,
  secondary: 0b1100,
  sleep: 0b1010,
  miss: 0b0001,
};

const statusNames: Record<string, string> = { 0: "no error", 2: "an error", NaN: "X" };

function raised(events: number): string {
  return responseEvents.filter((_, index) => events & (directionPins.read >> index)).join(" ") || "none";
}

/** A request on the memory port, as logged. Its fields are hexadecimal, and may hold X. */
export interface LoggedTransfer {
  cycle: number;
  kind: string;
  address: string;
  strobes: string;
  data: string;
}

export class ExpectedTransfer {
  transfer: Transfer | undefined;

  describe(): string {
    return `${this.transfer?.kind} of ${hex(this.transfer?.address ?? 0n)}`;
  }

  mismatch(got: LoggedTransfer): Mismatch | undefined {
    const { transfer } = this;
    if (transfer?.kind !== got.kind) {
      return mismatch("memory transfer", this.describe(), `${got.kind} of 0x${got.address}`);
    }
    const found =
      hexMismatch("address", transfer.address, got.address) ??
      mismatch("cycle", transfer.cycle, got.cycle) ??
      hexMismatch("strobes", transfer.strobes, got.strobes) ??
      (got.kind === "read" ? undefined : hexMismatch("data", transfer.data, got.data));
    return found && { ...found, what: `${found.what} of a memory ${got.kind}` };
  }
}

/** An access that leaves the engine, or a command that is done. */
export class ExpectedRetirement {
  private write = false;
  private outcome: Outcome | undefined;
  private mode: number | undefined;
  private sramReads = 0;
  private sramWrites = 0;

  copy({ outcome, mode, sramReads, sramWrites }: Retirement, { step }: BenchRecord): void {
    this.write = step.kind === "access" && step.write;
    this.outcome = outcome;
    this.mode = step.kind === "mode" ? mode : undefined;
    this.sramReads = sramReads;
    this.sramWrites = sramWrites;
  }

  /** `events` has a bit for each of `responseEvents`, of which the first is the highest. */
  outcomeMismatch(events: number): Mismatch | undefined {
    const outcome = this.outcome as Outcome;
    const expected = this.write ? directionPins.write : directionPins.read;
    const direction = events & directionPins.both;
    if (direction !== expected) return mismatch("event pin", raised(expected), raised(direction));
    const rest = events - direction;
    if (rest === outcomePins[outcome]) return undefined;
    const got = Object.entries(outcomePins).find(([, pins]) => pins === rest)?.[0];
    return mismatch("outcome", outcome, got ?? raised(rest));
  }

  modeMismatch(mode: number): Mismatch | undefined {
    return this.mode === undefined ? undefined : mismatch("mode_o", this.mode, mode);
  }

  /** Compares the reads and writes of all SRAMs since cycle 0. */
  sramMismatch(reads: number, writes: number): Mismatch | undefined {
    return (
      mismatch("SRAM reads so far", this.sramReads, reads) ??
      mismatch("SRAM writes so far", this.sramWrites, writes)
    );
  }
}

export class ExpectedResponse {
  private write = false;
  private id = 0;
  private fails = false;
  private readonly data: number[];
  /** What a flat memory returns, if that is not what the model does. */
  private flatData: Pieces | undefined;
  private isTraced = false;

  constructor(wordBytes: number) {
    this.data = blankPieces(wordBytes);
  }

  copy({ data }: Response, { step, id, fails, flatData, traced }: BenchRecord): void {
    this.write = step.kind === "access" && step.write;
    this.id = id;
    this.isTraced = traced !== undefined;
    this.fails = fails;
    for (let index = 0; index < this.data.length; index++) this.data[index] = pieceOf(data, index);
    this.flatData = samePieces(flatData, data) ? undefined : flatData;
  }

  /** `status` is 0, or 2 for an error, or NaN for X. If any digit of the word is X, it is the digits. */
  mismatch(id: number, status: number, word: Pieces | string): Mismatch | undefined {
    const { write, data, flatData } = this;
    const expected = this.fails ? 2 : 0;
    if (id !== this.id) return mismatch("response's ID", this.id, Number.isNaN(id) ? "X" : id);
    if (status !== expected) {
      return mismatch("response's status", statusNames[expected], statusNames[status] ?? status);
    }
    return (
      piecesMismatch(write ? "response to a write" : "read data", data, word) ??
      (flatData &&
        piecesMismatch(`read data against ${this.isTraced ? "the trace" : "a flat memory"}`, flatData, word))
    );
  }
}
