import type { Outcome, Transfer } from "../golden/prediction.js";
import { type Pieces, toBigInt } from "../golden/surroundings/pieces.js";
import { hex, hexMismatch, type Mismatch, mismatch, piecesMismatch } from "./difference.js";
import type { Expectation } from "./expectation.js";

/** A request on the memory port, as logged. Its fields are hexadecimal, and may hold X. */
export interface LoggedTransfer {
  cycle: number;
  kind: string;
  address: string;
  strobes: string;
  data: string;
}

/** The end of a step, as logged. */
export interface LoggedFinish {
  accepted: number;
  finished: number;
  /** A bit for each of `responseEvents`, of which the first is the highest. */
  events: number;
  /** An access's response as AXI has it: 0, or 2 for an error. It is NaN for X. */
  status: number;
  /** The response of an access, or the mode after a command. If any digit is X, it is the digits. */
  value: Pieces | string;
}

/** The pins that say what a response was, in the order in which the bench logs them. */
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

function describe(transfer: Transfer | undefined): string {
  return transfer ? `${transfer.kind} of ${hex(transfer.address)}` : "none";
}

export function transferMismatch(expected: Transfer | undefined, got: LoggedTransfer): Mismatch | undefined {
  if (expected?.kind !== got.kind) {
    return mismatch("memory transfer", describe(expected), `${got.kind} of 0x${got.address}`);
  }
  const { kind } = expected;
  const found =
    hexMismatch("address", expected.address, got.address) ??
    mismatch("cycle", expected.cycle, got.cycle) ??
    hexMismatch("strobes", expected.strobes, got.strobes) ??
    (kind === "read" ? undefined : hexMismatch("data", expected.data, got.data));
  return found && { ...found, what: `${found.what} of a memory ${kind}` };
}

function raised(events: number): string {
  return responseEvents.filter((_, index) => events & (directionPins.read >> index)).join(" ") || "none";
}

function outcomeMismatch({ write, outcome }: Expectation, events: number): Mismatch | undefined {
  if (outcome === undefined) return undefined;
  const expected = write ? directionPins.write : directionPins.read;
  const direction = events & directionPins.both;
  if (direction !== expected) return mismatch("event pin", raised(expected), raised(direction));
  const rest = events - direction;
  if (rest === outcomePins[outcome]) return undefined;
  const got = Object.entries(outcomePins).find(([, pins]) => pins === rest)?.[0];
  return mismatch("outcome", outcome, got ?? raised(rest));
}

const statusNames: Record<string, string> = { 0: "no error", 2: "an error", NaN: "X" };

function statusMismatch({ kind, fails }: Expectation, status: number): Mismatch | undefined {
  const expected = fails ? 2 : 0;
  if (kind !== "access" || status === expected) return undefined;
  return mismatch("response's status", statusNames[expected], statusNames[status] ?? status);
}

function valueMismatch(
  { kind, write, mode, data, flatData }: Expectation,
  value: Pieces | string,
): Mismatch | undefined {
  if (kind === "mode") {
    return mismatch("mode_o", String(mode), typeof value === "string" ? value : String(toBigInt(value)));
  }
  if (kind !== "access") return undefined;
  return (
    piecesMismatch(write ? "response to a write" : "read data", data, value) ??
    (flatData && piecesMismatch("read data against a flat memory", flatData, value))
  );
}

export function missingTransfer({ transfers }: Expectation, made: number): Mismatch | undefined {
  return made < transfers.length ? mismatch("memory transfer", describe(transfers[made]), "none") : undefined;
}

/** Compares a step that has finished after making this many transfers. Causes come before their effects. */
export function finishMismatch(
  expected: Expectation,
  got: LoggedFinish,
  transfers: number,
): Mismatch | undefined {
  return (
    mismatch("accept cycle", expected.accepted, got.accepted) ??
    outcomeMismatch(expected, got.events) ??
    missingTransfer(expected, transfers) ??
    statusMismatch(expected, got.status) ??
    valueMismatch(expected, got.value) ??
    mismatch("finish cycle", expected.finished, got.finished)
  );
}

/** Compares the reads and writes of all SRAMs since cycle 0. */
export function sramMismatch(
  { sramReads, sramWrites }: Expectation,
  reads: number,
  writes: number,
): Mismatch | undefined {
  return (
    mismatch("SRAM reads so far", sramReads, reads) ?? mismatch("SRAM writes so far", sramWrites, writes)
  );
}
