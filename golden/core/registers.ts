import type { Design } from "../../src/config/design.js";
import type { Bits } from "./bits.js";
import type { Flops, Ledger } from "./ledger.js";
import type { LineAddress, Request } from "./request.js";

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

/** The bits of a line address that are its tag, each left in its place. */
export function tagBitsOf({ lineAddressBits, tagBits }: Design, low: number, high: number): number[] {
  return [low & (-1 << (lineAddressBits - tagBits)), high];
}

/** The meters of the core's own wide registers. */
export class Registers {
  readonly request: Flops;
  readonly requestData: Flops;
  private readonly fillLine: Flops;
  private readonly victimLine: Flops | undefined;
  private readonly countsFlips: boolean;

  constructor(
    private readonly design: Design,
    ledger: Ledger,
  ) {
    const { config, addressBits, wordOffsetBits, wordBytes, lineBits, tagBits } = design;
    const { writePolicy, levels, lookup } = config;
    const movesLines = levels !== undefined || (lookup.kind === "sequential" && lookup.placement !== "none");
    const liftsLines = movesLines || writePolicy === "write-back";
    this.request = ledger.flops("request", 1, addressBits - wordOffsetBits + 1);
    this.requestData = ledger.flops("request_data", 1, 9 * wordBytes);
    this.fillLine = ledger.flops("fill_line", 1, lineBits);
    this.victimLine = liftsLines ? ledger.flops("victim_line", 1, lineBits + tagBits) : undefined;
    this.countsFlips = ledger.countsFlips;
  }

  accept(request: Request): void {
    this.request.load(this.countsFlips ? requestBits(request) : 0);
    if (request.write) this.requestData.load(this.countsFlips ? dataBits(request) : 0);
  }

  fill(line: CarriedLine): void {
    this.fillLine.load(this.countsFlips ? line.bytes.slice() : 0);
  }

  lift({ low, high, bytes }: CarriedLine): void {
    this.victimLine?.load(this.countsFlips ? [...tagBitsOf(this.design, low, high), ...bytes] : 0);
  }

  /** Counts fills and lifts. There must be no data. */
  moveAgain(fills: number, lifts: number): void {
    this.fillLine.rowWrites += fills;
    if (this.victimLine !== undefined) this.victimLine.rowWrites += lifts;
  }
}

function requestBits({ write, word, low, high }: Request): Bits {
  return [Number(write), word, low, high];
}

export function dataBits({ patch: { bytes, strobes, first, end } }: Request): Bits {
  return [...bytes.subarray(first, end), ...strobes.subarray(first, end)];
}
