import type { Design } from "../../src/config/design.js";
import { lowestWay, type WayMask, withoutLowest } from "./way-mask.js";

/** The bytes in the data SRAMs and on their outputs. Only a model that carries data has them. */
export class Contents {
  private readonly cells: Uint8Array;
  private readonly outputs: Uint8Array;

  constructor(private readonly design: Design) {
    this.cells = new Uint8Array(design.sets * design.ways * design.lineBytes);
    this.outputs = new Uint8Array(design.banks * design.ways * design.lineBytes);
  }

  /** A view to write through. Reading it would pass by the SRAM: use `read` and `output`. */
  row(set: number, way: number): Uint8Array {
    return this.lineOf(this.cells, set, way);
  }

  read(set: number, ways: WayMask): void {
    for (let rest = ways; rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      this.output(set, way).set(this.row(set, way));
    }
  }

  /** What the SRAM that holds this way last read, from whichever set that was. */
  output(set: number, way: number): Uint8Array {
    return this.lineOf(this.outputs, set >> this.design.rowBits, way);
  }

  private lineOf(bytes: Uint8Array, index: number, way: number): Uint8Array {
    const { ways, lineBytes } = this.design;
    const start = (index * ways + way) * lineBytes;
    return bytes.subarray(start, start + lineBytes);
  }
}
