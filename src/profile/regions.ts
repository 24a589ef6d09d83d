import { InputError } from "../common/errors.js";
import { linesOf, readTextFile } from "../files/text-file.js";
import { PC_BITS } from "../plugin/profile.js";
import { quote } from "../trace/formats/scanner.js";

const BLOCK_BYTES = 4096;
const MAX_LISTING_MIB = 128;
const MAX_SYMBOLS = 2_000_000;

/** The code from `start` up to `end`. */
export interface Span {
  name: string;
  start: number;
  end: number;
}

/** `ADDRESS [SIZE] TYPE NAME`. A demangled name may have spaces. */
const SYMBOL = /^([\da-f]{4,16})\s+(?:([\da-f]{4,16})\s+)?(\S)\s+(.+)$/is;
/** A blank line, an undefined symbol, or the name of an archive's member. */
const WITHOUT_ADDRESS = /^$|^[Uvw]\s|:$/;
const CODE_TYPES = "tTwWi";

function blockEnd(address: number): number {
  return (Math.floor(address / BLOCK_BYTES) + 1) * BLOCK_BYTES;
}

/** The functions in a listing by `nm`, in rising order. One with no size runs up to the next symbol. */
export function readFunctions(path: string): Span[] {
  const advice = "Write the listing with: nm -S PROGRAM > FILE";
  const listing = readTextFile(path, "nm's listing of symbols", MAX_LISTING_MIB);
  const symbols = linesOf(listing, path, MAX_SYMBOLS).flatMap((text, index) => {
    const [, address, size = "0", type, name] = SYMBOL.exec(text.trim()) ?? [];
    if (address) {
      const start = Number(BigInt.asUintN(PC_BITS, BigInt(`0x${address}`)));
      return [{ name, start, size: Number.parseInt(size, 16), isCode: CODE_TYPES.includes(type) }];
    }
    if (WITHOUT_ADDRESS.test(text.trim())) return [];
    throw new InputError(
      `${path}, line ${index + 1}: ${quote(text)} should be ADDRESS [SIZE] TYPE NAME. ${advice}`,
    );
  });
  // Of the symbols at one address, the largest function stands for all.
  const functions = symbols
    .sort((a, b) => a.start - b.start || Number(b.isCode) - Number(a.isCode) || b.size - a.size)
    .filter(({ start }, index) => start !== symbols[index - 1]?.start)
    .flatMap(({ name, start, size, isCode }, index, all) => {
      const end = size > 0 ? start + size : (all[index + 1]?.start ?? blockEnd(start));
      return isCode ? [{ name, start, end }] : [];
    });
  if (functions.length === 0) throw new InputError(`${path} lists no function. ${advice}`);
  return functions;
}

/** Maps PCs to regions of code: the functions, and outside them blocks of 4 KiB. A region is always the same object. */
export class Regions {
  private readonly blocks = new Map<number, Span>();
  private foundFunction = false;

  constructor(private readonly functions: readonly Span[]) {}

  /** Whether functions were given, and yet every PC has been outside them. */
  get missedFunctions(): boolean {
    return this.functions.length > 0 && this.blocks.size > 0 && !this.foundFunction;
  }

  of(pc: number): Span {
    const { functions } = this;
    let [low, high] = [0, functions.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (functions[middle].start <= pc) low = middle + 1;
      else high = middle;
    }
    if (low === 0 || pc >= functions[low - 1].end) return this.block(pc);
    this.foundFunction = true;
    return functions[low - 1];
  }

  private block(pc: number): Span {
    const end = blockEnd(pc);
    const start = end - BLOCK_BYTES;
    const block = this.blocks.get(start) ?? { name: `0x${start.toString(16)}`, start, end };
    this.blocks.set(start, block);
    return block;
  }
}
