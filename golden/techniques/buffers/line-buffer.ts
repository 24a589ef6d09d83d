import type { Contents } from "../../core/contents.js";
import type { Flops } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { Probe } from "../../core/probe.js";
import type { CarriedLine } from "../../core/registers.js";
import type { LineAddress, Request } from "../../core/request.js";
import type { Follower, LineLatch } from "../../core/seams.js";
import { noWay } from "../../core/way-mask.js";

/** Keeps the line that was last read or installed. */
export class LineBuffer implements LineLatch, Follower {
  /** A switched lookup turns it off. */
  loads = true;
  /** `noWay` while it is empty. */
  way = noWay;
  readonly bytes: Uint8Array;
  private low = 0;
  private high = 0;
  private readonly contents: Contents | undefined;
  private readonly flops: Flops;

  constructor({ design, ledger, lines }: Basics) {
    const { lineBytes, lineBits, lineAddressBits, ways } = design;
    this.bytes = new Uint8Array(lineBytes);
    this.contents = lines.contents;
    this.flops = ledger.flops("line_buffer", 1, lineBits + lineAddressBits + ways, { knownEncoding: false });
  }

  holds({ low, high }: LineAddress): boolean {
    return low === this.low && high === this.high && this.way !== noWay;
  }

  hit({ set, way, latched }: Probe, request: Request): void {
    const { contents } = this;
    if (!request.write) {
      if (!latched) this.load(way, request, contents?.output(set, way));
    } else if (latched) {
      this.flops.writeBits(8 * request.patch.count, 0);
      if (contents !== undefined) request.patch.applyTo(this.bytes);
    }
  }

  installed(way: number, line: CarriedLine): void {
    this.load(way, line, this.contents && line.bytes);
  }

  picked(): void {
    this.way = noWay;
  }

  interrupted(): void {
    this.way = noWay;
  }

  private load(way: number, { low, high }: LineAddress, bytes: Uint8Array | undefined): void {
    if (!this.loads) return;
    this.way = way;
    this.low = low;
    this.high = high;
    if (bytes !== undefined) this.bytes.set(bytes);
    this.flops.rowWrites++;
  }
}
