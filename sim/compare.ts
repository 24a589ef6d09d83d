import type { Outcome, Transfer } from "../golden/prediction.js";
import { hex, hexMismatch, type Mismatch, mismatch } from "./difference.js";
import type { Cue } from "./script.js";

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
  /** A 0 or 1 for each of `responseEvents`. */
  events: string;
  /** An access's response as AXI has it: 0, or 2 for an error. */
  status: string;
  /** The response of an access, or the mode after a command. */
  value: string;
}

/** The pins that say what a response was, in the order in which the bench logs them. */
export const responseEvents = ["read", "write", "hit", "secondary_hit", "sleep_hit", "miss"].map(
  (event) => `event_${event}_o`,
);

/** The last four of those pins. */
const outcomePins: Record<Outcome, string> = {
  primary: "1000",
  secondary: "1100",
  sleep: "1010",
  miss: "0001",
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

function outcomeMismatch({ step, prediction }: Cue, events: string): Mismatch | undefined {
  if (step.kind !== "access" || !prediction.outcome) return undefined;
  const direction = step.write ? "01" : "10";
  if (events.startsWith(direction) && events.endsWith(outcomePins[prediction.outcome])) return undefined;
  const raised = (from: number, to: number): string =>
    responseEvents.filter((_, index) => index >= from && index < to && events[index] === "1").join(" ") ||
    "none";
  const outcome = Object.entries(outcomePins).find(([, pins]) => events.endsWith(pins))?.[0];
  return (
    mismatch("event pin", step.write ? "event_write_o" : "event_read_o", raised(0, 2)) ??
    mismatch("outcome", prediction.outcome, outcome ?? raised(2, events.length))
  );
}

const statusNames: Record<string, string> = { 0: "no error", 2: "an error" };

/** Whether memory failed an access follows from what the bench did, so the model is not asked. */
function statusMismatch({ step, prediction, fault }: Cue, status: string): Mismatch | undefined {
  if (step.kind !== "access") return undefined;
  const failed = prediction.transfers.some(
    ({ kind }) => (kind === "read" && fault?.read) || (kind === "store" && fault?.write),
  );
  const expected = failed ? "2" : "0";
  return status === expected
    ? undefined
    : mismatch("response's status", statusNames[expected], statusNames[status] ?? status);
}

function valueMismatch({ step, prediction, flatData }: Cue, value: string): Mismatch | undefined {
  if (step.kind === "mode") return mismatch("mode_o", String(step.mode), value);
  if (step.kind !== "access") return undefined;
  if (flatData === undefined) return hexMismatch("response to a write", prediction.data, value);
  return (
    hexMismatch("read data", prediction.data, value) ??
    (flatData === prediction.data
      ? undefined
      : hexMismatch("read data against a flat memory", flatData, value))
  );
}

export function missingTransfer({ prediction }: Cue, made: number): Mismatch | undefined {
  return mismatch("memory transfer", describe(prediction.transfers[made]), "none");
}

/** Compares a step that has finished after making this many transfers. Causes come before their effects. */
export function finishMismatch(cue: Cue, got: LoggedFinish, transfers: number): Mismatch | undefined {
  const { prediction } = cue;
  return (
    mismatch("accept cycle", prediction.accepted, got.accepted) ??
    outcomeMismatch(cue, got.events) ??
    missingTransfer(cue, transfers) ??
    statusMismatch(cue, got.status) ??
    valueMismatch(cue, got.value) ??
    mismatch("finish cycle", prediction.finished, got.finished)
  );
}

/** Compares the reads and writes of all SRAMs since cycle 0. A bench with no meters logs none. */
export function sramMismatch(
  { prediction }: Cue,
  reads: string | undefined,
  writes: string,
): Mismatch | undefined {
  if (reads === undefined) return undefined;
  return (
    mismatch("SRAM reads so far", prediction.sramReads, Number(reads)) ??
    mismatch("SRAM writes so far", prediction.sramWrites, Number(writes))
  );
}
