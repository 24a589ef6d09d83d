import { type Batch, Op } from "../../src/trace/batch.js";
import type { Parts } from "./parts.js";
import type { Request } from "./request.js";
import { noWay } from "./way-mask.js";

/**
 * A short cut for an ordinary write-back cache of one bank, with no data and no stalls. Nearly all
 * of a first-level trace is hits, one after another, and their counts can be added in one go. The
 * Predictor never takes it, and the tests hold the two equal.
 */
export class HitRun {
  constructor(private readonly parts: Parts) {}

  /** Call straight after an access. Runs records from `start` while they hit, and returns the first that is left. */
  run(batch: Batch, start: number, end: number, request: Request): number {
    const { design, clock, lines, replacement } = this.parts;
    const { op, addressLow, addressHigh, size, gap } = batch;
    const { allWays } = lines;
    let writes = 0;
    let gaps = 0;
    let i = start;
    for (; i < end && op[i] <= Op.Fetch; i++) {
      const low = addressLow[i] | 0;
      request.locate(low, addressHigh[i] | 0);
      const set = request.home;
      const way = lines.match(set, allWays, request);
      if (way === noWay) break;
      replacement.hit(set, way);
      gaps += gap[i];
      if (op[i] !== Op.Write) continue;
      writes++;
      lines.data.write(set, way, 8 * request.bytesCarried(low, size[i]));
      lines.markDirty(set, way);
    }
    if (i === start) return i;
    clock.now += gaps + (i - start) * design.config.hitCycles + writes;
    this.count(i - start - writes, writes);
    return i;
  }

  private count(reads: number, writes: number): void {
    const { design, ledger, lines, registers } = this.parts;
    const { counts } = ledger;
    const hits = reads + writes;
    counts.reads += reads;
    counts.writes += writes;
    counts.primaryHits += hits;
    counts.primaryWays += hits * design.ways;
    counts.dataWays += reads * design.ways;
    lines.tags.readEveryWay(0, hits);
    lines.data.readEveryWay(0, reads);
    registers.request.rowWrites += hits;
    registers.requestData.rowWrites += writes;
  }
}
