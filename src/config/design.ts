import type { ResolvedConfig } from "./schema.js";
import { widestBusBytes } from "./sections/buses.js";
import { fewestSets } from "./sections/resize.js";

/** A configuration with every derived size. It is all that the Verilog and the golden model share. */
export interface Design {
  readonly config: ResolvedConfig;
  readonly ways: number;
  readonly sets: number;
  /** SRAM instances per way, for tags and for data. A set's high bits are its bank. */
  readonly banks: number;
  /** Sets in a bank. */
  readonly rows: number;
  readonly lineBytes: number;
  readonly lineBits: number;
  readonly wordBytes: number;
  readonly wordBits: number;
  readonly addressBits: number;
  /** Address bits that pick a byte in a word. Like every width here, it can be 0. */
  readonly wordOffsetBits: number;
  /** Address bits that pick a byte in a line. */
  readonly offsetBits: number;
  readonly lineAddressBits: number;
  readonly indexBits: number;
  readonly bankBits: number;
  readonly rowBits: number;
  /** The high index bits that levels or resizing can mask off. A tag holds them too, as its lowest bits. */
  readonly homeBits: number;
  readonly tagBits: number;
  readonly wayBits: number;
  /** Bytes in a beat on the memory port. */
  readonly busBytes: number;
}

/** The bits needed to hold every number from 0 to `largest`. */
export function bitsFor(largest: number): number {
  return largest === 0 ? 0 : largest.toString(2).length;
}

export function deriveDesign(config: ResolvedConfig): Design {
  const { size, ways, lineBytes, wordBytes, addressBits, levels } = config;
  const sets = size / (ways * lineBytes);
  const banks = levels ? 2 ** (levels.count - 1) : (config.banks ?? 1);
  const offsetBits = bitsFor(lineBytes - 1);
  const lineAddressBits = addressBits - offsetBits;
  const indexBits = bitsFor(sets - 1);
  const bankBits = bitsFor(banks - 1);
  const rowBits = indexBits - bankBits;
  const homeBits = levels ? bankBits : indexBits - bitsFor(fewestSets(config) - 1);
  const widestBus = config.memoryPort === "axi4" ? widestBusBytes : lineBytes;
  return {
    config,
    ways,
    sets,
    banks,
    rows: sets / banks,
    lineBytes,
    lineBits: lineBytes * 8,
    wordBytes,
    wordBits: wordBytes * 8,
    addressBits,
    wordOffsetBits: bitsFor(wordBytes - 1),
    offsetBits,
    lineAddressBits,
    indexBits,
    bankBits,
    rowBits,
    homeBits,
    tagBits: lineAddressBits - indexBits + homeBits,
    wayBits: bitsFor(ways - 1),
    busBytes: config.busBytes ?? Math.min(lineBytes, widestBus),
  };
}
