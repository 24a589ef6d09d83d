import type { Outcome, Step, Transfer } from "../golden/prediction.js";
import { blankPieces, type Pieces, pieceOf, samePieces, toBigInt } from "../golden/surroundings/pieces.js";
import type { Activity } from "../src/result/activity.js";
import { type Difference, hex } from "./difference.js";
import type { Fault } from "./mishaps.js";
import type { Cue } from "./script.js";

const noTransfers: Transfer[] = [];

/** What a cue must show in the log. Its fields are those of the cue, its step and its prediction. */
export class Expectation {
  kind: Step["kind"] = "access";
  write = false;
  mode = 0;
  accepted = 0;
  finished = 0;
  outcome: Outcome | undefined;
  /** Whether memory fails the access. That follows from what the bench does, so the model is not asked. */
  fails = false;
  readonly data: number[];
  /** What a flat memory returns, if that is not what the model does. */
  flatData: Pieces | undefined;
  transfers = noTransfers;
  sramReads = 0;
  sramWrites = 0;
  endedWindows: Activity[] | undefined;
  /** The last flush is not. */
  inTrace = false;
  private line = 0;
  private access: number | undefined;
  private addressLow: number | undefined;
  private addressHigh = 0;

  constructor(wordBytes: number) {
    this.data = blankPieces(wordBytes);
  }

  place(): Pick<Difference, "line" | "access" | "address"> {
    const { line, access, addressLow, addressHigh } = this;
    return {
      ...(this.inTrace && { line }),
      ...(access !== undefined && { access }),
      ...(addressLow !== undefined && { address: hex(toBigInt([addressLow, addressHigh])) }),
    };
  }

  copy({ step, prediction, flatData, endedWindows, place, fault }: Cue): void {
    const { data, transfers } = prediction;
    this.kind = step.kind;
    this.write = step.kind === "access" && step.write;
    this.mode = prediction.mode;
    this.accepted = prediction.accepted;
    this.finished = prediction.finished;
    this.outcome = prediction.outcome;
    this.fails = fault !== undefined && failsAny(fault, transfers);
    for (let index = 0; index < this.data.length; index++) this.data[index] = pieceOf(data, index);
    this.flatData = flatData === undefined || samePieces(flatData, data) ? undefined : flatData;
    this.transfers = transfers.length === 0 ? noTransfers : transfers;
    this.sramReads = prediction.sramReads;
    this.sramWrites = prediction.sramWrites;
    this.endedWindows = endedWindows;
    this.inTrace = place !== undefined;
    this.line = place === undefined ? 0 : place.line;
    this.access = place?.access;
    this.addressLow = place?.address?.[0];
    this.addressHigh = place?.address?.[1] ?? 0;
  }
}

function failsAny({ read, write }: Fault, transfers: Transfer[]): boolean {
  return transfers.some(({ kind }) => (kind === "read" && read) || (kind === "store" && write));
}
