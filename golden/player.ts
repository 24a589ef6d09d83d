import { longestRun } from "../kernels/hits/layout.js";
import type { Design } from "../src/config/design.js";
import type { Activity, Counts } from "../src/result/activity.js";
import { type Batch, Op } from "../src/trace/batch.js";
import { assemble, type Model } from "./assemble.js";
import { Cursor } from "./core/cursor.js";
import { Request } from "./core/request.js";
import type { Maintenance } from "./prediction.js";
import { shortCutFor } from "./short-cuts/choose.js";
import type { HitRun } from "./short-cuts/hit-run.js";
import type { MemoryListener } from "./surroundings/line-port.js";

/** Plays the records of a trace on a model with no data and no stalls. */
export class Player {
  readonly model: Model;
  private readonly request: Request;
  private readonly cursor: Cursor;
  private readonly shortCut: HitRun | undefined;
  private readonly predicts: boolean;

  constructor(design: Design, listener?: MemoryListener) {
    this.model = assemble(design, { listener });
    this.shortCut = shortCutFor(this.model, listener !== undefined);
    this.cursor = this.shortCut?.cursor ?? new Cursor(design.lineBytes);
    this.predicts = design.config.lookup.kind === "predicted";
    this.request = new Request(design);
    // A trace's bytes are always next to each other, so a patch's bounds say it all.
    this.request.patch.strobes.fill(1);
  }

  /** The records from `start` up to `end`. A reference may touch several lines. */
  play(batch: Batch, start: number, end: number): void {
    for (let from = start; from < end; from += longestRun) {
      this.playSome(batch, from, Math.min(end, from + longestRun));
    }
  }

  /** Ends the window with the last record, returns it, and starts the next. */
  mark(): Activity {
    this.shortCut?.settle();
    return this.model.sequencer.mark();
  }

  /** The activity since the last lap or mark. Unlike a mark, it does not delay the next record. */
  lap(): Activity {
    const { clock, ledger } = this.model.parts;
    this.shortCut?.settle();
    return ledger.closeWindow(clock.now + 1);
  }

  /** The window's so far. The model's own lag behind a short cut. */
  counts(): Counts {
    this.shortCut?.settle();
    return this.model.parts.ledger.counts;
  }

  private playSome(batch: Batch, start: number, end: number): void {
    const { request, shortCut, cursor } = this;
    const { sequencer } = this.model;
    const { op, addressLow, addressHigh, size, gap } = cursor;
    cursor.load(batch, start, end);
    while (cursor.at < cursor.end) {
      if (shortCut !== undefined && sequencer.takesRequest) shortCut.run(request);
      const { at } = cursor;
      if (at === cursor.end) return;
      if (op[at] > Op.Fetch) {
        this.command(batch, start + cursor.at++);
        continue;
      }
      const low = addressLow[at] | 0;
      request.locate(low, addressHigh[at] | 0);
      request.write = op[at] === Op.Write;
      if (request.write) request.carry(low, size[at]);
      if (this.predicts) this.advise(batch, start + at, low);
      sequencer.access(request, gap[at]);
      shortCut?.passedBy(request);
      cursor.advance();
    }
  }

  /** Gives the request what a guess can go by. A fetch with no PC has its address. */
  private advise({ op, pcLow, pcHigh, way }: Batch, i: number, addressLow: number): void {
    const ownPc = op[i] === Op.Fetch && (pcLow[i] | pcHigh[i]) === 0;
    this.request.pc = ownPc ? addressLow : pcLow[i] | 0;
    this.request.hint = Math.max(0, way[i] - 1);
  }

  private command(batch: Batch, i: number): void {
    const { sequencer } = this.model;
    const { op, size, gap } = batch;
    this.shortCut?.settle();
    if (op[i] === Op.Flush) this.maintainLine("flush", undefined, gap[i]);
    else if (op[i] === Op.CopyBack) this.maintain("clean", batch, i);
    else if (op[i] === Op.Invalidate) this.maintain("invalidate", batch, i);
    else if (op[i] === Op.Mode) sequencer.setMode(size[i], gap[i]);
    else if (op[i] === Op.Push) sequencer.switchLookup(size[i], gap[i]);
    else if (op[i] === Op.Pop) sequencer.switchLookup(undefined, gap[i]);
    else if (op[i] === Op.Mark) sequencer.mark();
    else throw new Error(`The model has no operation ${op[i]}.`);
  }

  private maintain(kind: Maintenance, { addressLow, addressHigh, size, gap }: Batch, i: number): void {
    const { request } = this;
    request.locate(addressLow[i] | 0, addressHigh[i] | 0);
    request.write = false;
    this.maintainLine(kind, size[i] === 0 ? undefined : request, gap[i]);
  }

  private maintainLine(kind: Maintenance, line: Request | undefined, gap: number): void {
    this.model.sequencer.maintain(kind, line, gap);
    this.shortCut?.passedBy(line);
  }
}
