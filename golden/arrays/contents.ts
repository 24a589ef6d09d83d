import { lowestWay, type WayMask, withoutLowest } from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";

const noRow = -1;

/** The bytes in the data SRAMs and on their outputs. Only a model that carries data has them. */
export class Contents {
  /** Every row, and then every output. Within one array, a copy needs no view to be made. */
  private readonly bytes: Uint8Array;
  private readonly rows: number;
  /** Of those lines, made as they are needed. */
  private readonly views: (Uint8Array | undefined)[];
  /** By SRAM, a row that was read but is not yet copied to the output. Only a write makes that necessary. */
  private readonly uncopied: Int32Array;

  constructor(private readonly design: Design) {
    const { sets, banks, ways, lineBytes } = design;
    this.rows = sets * ways;
    this.bytes = new Uint8Array((this.rows + banks * ways) * lineBytes);
    this.views = new Array(this.rows + banks * ways);
    this.uncopied = new Int32Array(banks * ways).fill(noRow);
  }

  /** A view to write through. Reading it would pass by the SRAM: use `read` and `output`. */
  row(set: number, way: number): Uint8Array {
    this.settle(this.sramOf(set, way));
    return this.lineAt(set * this.design.ways + way);
  }

  read(set: number, ways: WayMask): void {
    for (let rest = ways; rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      this.uncopied[this.sramOf(set, way)] = set * this.design.ways + way;
    }
  }

  /** What the SRAM that holds this way last read, from whichever set that was. It is good until the next write. */
  output(set: number, way: number): Uint8Array {
    const sram = this.sramOf(set, way);
    const row = this.uncopied[sram];
    return this.lineAt(row === noRow ? this.rows + sram : row);
  }

  private settle(sram: number): void {
    const row = this.uncopied[sram];
    if (row === noRow) return;
    const { lineBytes } = this.design;
    this.bytes.copyWithin((this.rows + sram) * lineBytes, row * lineBytes, (row + 1) * lineBytes);
    this.uncopied[sram] = noRow;
  }

  private sramOf(set: number, way: number): number {
    return (set >> this.design.rowBits) * this.design.ways + way;
  }

  private lineAt(index: number): Uint8Array {
    const { lineBytes } = this.design;
    this.views[index] ??= this.bytes.subarray(index * lineBytes, (index + 1) * lineBytes);
    return this.views[index];
  }
}
