/** Signs that a trace which reads without an error is not read as it was meant. */
import { type Batch, Op } from "../batch.js";
import type { Doubt } from "./format.js";
import { BadLine } from "./scanner.js";

/** Fewer distinct addresses may lack letters by chance. */
const LEAST_ADDRESSES = 12;
const MOST_ADDRESSES = 1024;
const MOST_RECORDS = 1 << 16;
/** A spreadsheet may have turned the odd decimal number into one such as 1e5. */
const STRAY_SHARE = 1 / 50;

/** A digit from a to f has its top bit set, and one of the two below it. */
function hasLetter(half: number): boolean {
  return (half & ((half << 1) | (half << 2)) & 0x8888_8888) !== 0;
}

/** Looks at the first addresses of a trace that has them without 0x. */
export class DecimalAddresses {
  private readonly plain = new Set<number>();
  private readonly lettered = new Set<number>();
  private records = 0;
  private firstLine = 0;

  see({ count, op, addressHigh, addressLow, line }: Batch): void {
    this.firstLine ||= line[0];
    for (let index = 0; index < count && !this.hasSeenEnough; index++, this.records++) {
      if (op[index] > Op.Fetch) continue;
      const seen = hasLetter(addressHigh[index]) || hasLetter(addressLow[index]) ? this.lettered : this.plain;
      seen.add(addressHigh[index] * 2 ** 32 + addressLow[index]);
    }
  }

  get doubt(): Doubt | undefined {
    const { plain, lettered } = this;
    if (plain.size < LEAST_ADDRESSES || lettered.size > plain.size * STRAY_SHARE) return undefined;
    const which = lettered.size === 0 ? "none" : `only ${lettered.size}`;
    const message = `addresses are read as hexadecimal, but of ${plain.size + lettered.size} different ones ${which} has a digit from a to f. If they are decimal, give --decimal.`;
    return { line: this.firstLine, message };
  }

  private get hasSeenEnough(): boolean {
    const { plain, lettered, records } = this;
    return (
      plain.size >= MOST_ADDRESSES || lettered.size > MOST_ADDRESSES * STRAY_SHARE || records >= MOST_RECORDS
    );
  }
}

const TAB = 0x09;
const SPACE = 0x20;
/** The cells that are told by their place. Any others have names. */
const PLACED_CELLS = 3;

/** Tabs separate as spaces do, so an empty cell lets the next one slip into its place. */
export class EmptyCells {
  /** By a line's number of tabs: the cells that some line fills, and the first line that leaves each empty. */
  private readonly shapes = new Map<number, { filled: number; emptyAt: number[] }>();

  /** Under a header with a tab between its names, tabs are known to part cells. */
  constructor(private readonly isTable: boolean) {}

  static suits(line: Buffer): boolean {
    return line.includes(TAB);
  }

  see(bytes: Buffer, start: number, end: number, line: number): void {
    let tabs = 0;
    let filled = 0;
    for (let at = start; at < end; at++) {
      if (bytes[at] === TAB) tabs++;
      else if (bytes[at] !== SPACE && tabs < PLACED_CELLS) filled |= 1 << tabs;
    }
    const hasHole = (filled & 0b110) === 0b100;
    if (this.isTable && hasHole) throw new BadLine("cell 2 is empty. Fill it in.");
    const shape = this.shapes.get(tabs) ?? { filled: 0, emptyAt: [] };
    this.shapes.set(tabs, shape);
    shape.filled |= filled;
    for (let cell = 0; cell < PLACED_CELLS; cell++) if (!(filled & (1 << cell))) shape.emptyAt[cell] ??= line;
  }

  get doubt(): Doubt | undefined {
    for (const { filled, emptyAt } of this.shapes.values()) {
      const cell = emptyAt.findIndex((line, place) => line !== undefined && filled & (1 << place));
      if (cell < 0) continue;
      const message = `cell ${cell + 1} is empty, so the line is read as if the cell were not there. Fill it in.`;
      return { line: emptyAt[cell], message };
    }
    return undefined;
  }
}
