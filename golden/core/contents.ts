import type { Design } from "../../src/config/design.js";
import { lowestWay, type WayMask, withoutLowest } from "./way-mask.js";

/** The bytes in the data SRAMs and on their outputs. Only a model that carries data has them. */
export class Contents {
  /** Every row, and then every output. Within one array, a copy needs no view to be made. */
  private readonly bytes: Uint8Array;
  private readonly rows: number;
  private readonly outputs: Uint8Array[];

  constructor(private readonly design: Design) {
    const { sets, banks, ways, lineBytes } = design;
    this.rows = sets * ways;
    this.bytes = new Uint8Array((this.rows + banks * ways) * lineBytes);
    this.outputs = Array.from({ length: banks * ways }, (_, sram) => this.lineAt(this.rows + sram));
  }

  /** A view to write through. Reading it would pass by the SRAM: use `read` and `output`. */
  row(set: number, way: number): Uint8Array {
    return this.lineAt(set * this.design.ways + way);
  }

  read(set: number, ways: WayMask): void {
    const { lineBytes } = this.design;
    for (let rest = ways; rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      const start = (set * this.design.ways + way) * lineBytes;
      this.bytes.copyWithin((this.rows + this.sramOf(set, way)) * lineBytes, start, start + lineBytes);
    }
  }

  /** What the SRAM that holds this way last read, from whichever set that was. */
  output(set: number, way: number): Uint8Array {
    return this.outputs[this.sramOf(set, way)];
  }

  private sramOf(set: number, way: number): number {
    return (set >> this.design.rowBits) * this.design.ways + way;
  }

  private lineAt(index: number): Uint8Array {
    const { lineBytes } = this.design;
    return this.bytes.subarray(index * lineBytes, (index + 1) * lineBytes);
  }
}
