import type { Design } from "../../src/config/design.js";
import type { Flops, Ledger } from "./ledger.js";
import type { LineAddress } from "./request.js";

/** A line on its way between the arrays and memory, or from one set to another. */
export class CarriedLine implements LineAddress {
  low = 0;
  high = 0;
  dirty = false;
  /** Left alone by a model that carries no data. */
  readonly bytes: Uint8Array;

  constructor(lineBytes: number) {
    this.bytes = new Uint8Array(lineBytes);
  }
}

/** The meters of the core's own wide registers. */
export interface Registers {
  readonly request: Flops;
  readonly requestData: Flops;
  readonly fillLine: Flops;
  readonly victimLine: Flops | undefined;
}

export function coreRegisters(design: Design, ledger: Ledger): Registers {
  const { writePolicy, levels } = design.config;
  const liftsLines = writePolicy === "write-back" || levels !== undefined;
  return {
    request: ledger.flops("request", 1, design.addressBits - design.wordOffsetBits + 1),
    requestData: ledger.flops("request_data", 1, 9 * design.wordBytes),
    fillLine: ledger.flops("fill_line", 1, design.lineBits),
    victimLine: liftsLines ? ledger.flops("victim_line", 1, design.lineBits + design.tagBits) : undefined,
  };
}
