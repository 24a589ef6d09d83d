import type { Design } from "../src/config/design.js";
import type { Activity } from "../src/result/activity.js";
import { type Batch, Op } from "../src/trace/batch.js";
import { BATCH_RECORDS } from "../src/trace/trace.js";
import { assemble, type Model } from "./assemble.js";
import { HitRun } from "./core/hit-run.js";
import { Request } from "./core/request.js";
import type { Maintenance } from "./prediction.js";
import type { MemoryListener } from "./surroundings/line-port.js";

/** Plays the records of a trace on a model with no data and no stalls. */
export class Player {
  readonly model: Model;
  private readonly request: Request;
  private readonly hitRun: HitRun | undefined;
  private readonly predicts: boolean;

  constructor(design: Design, listener?: MemoryListener) {
    this.model = assemble(design, { listener });
    const { parts, gate, accessor, sweeper, repeatsHits } = this.model;
    this.hitRun = repeatsHits ? new HitRun(parts, gate, accessor, sweeper) : undefined;
    this.predicts = design.config.lookup.kind === "predicted";
    this.request = new Request(design);
    // A trace's bytes are always next to each other, so a patch's bounds say it all.
    this.request.patch.strobes.fill(1);
  }

  /** The records from `start` up to `end`. */
  play(batch: Batch, start: number, end: number): void {
    for (let from = start; from < end; from += BATCH_RECORDS) {
      this.playSome(batch, from, Math.min(end, from + BATCH_RECORDS));
    }
  }

  /** Ends the window with the last record, returns it, and starts the next. */
  mark(): Activity {
    this.hitRun?.settle();
    return this.model.sequencer.mark();
  }

  /** The activity since the last lap or mark. Unlike a mark, it does not delay the next record. */
  lap(): Activity {
    const { clock, ledger } = this.model.parts;
    this.hitRun?.settle();
    return ledger.closeWindow(clock.now + 1);
  }

  private playSome(batch: Batch, start: number, end: number): void {
    const { request, hitRun } = this;
    const { sequencer } = this.model;
    const { op, addressLow, addressHigh, size, gap } = batch;
    hitRun?.load(batch, start, end);
    for (let i = start; i < end; i++) {
      if (hitRun !== undefined && sequencer.takesRequest) i = hitRun.run(batch, i, end, request);
      if (i === end) return;
      if (op[i] > Op.Fetch) {
        this.command(batch, i);
        continue;
      }
      const low = addressLow[i] | 0;
      request.locate(low, addressHigh[i] | 0);
      request.write = op[i] === Op.Write;
      if (request.write) request.carry(low, size[i]);
      if (this.predicts) this.advise(batch, i);
      sequencer.access(request, gap[i]);
      hitRun?.passedBy(request);
    }
  }

  /** Gives the request what a guess can go by. A fetch with no PC has its address. */
  private advise({ op, addressLow, pcLow, pcHigh, way }: Batch, i: number): void {
    const ownPc = op[i] === Op.Fetch && (pcLow[i] | pcHigh[i]) === 0;
    this.request.pc = (ownPc ? addressLow[i] : pcLow[i]) | 0;
    this.request.hint = Math.max(0, way[i] - 1);
  }

  private command(batch: Batch, i: number): void {
    const { sequencer } = this.model;
    const { op, size, gap } = batch;
    this.hitRun?.settle();
    if (op[i] === Op.Flush) sequencer.maintain("flush", undefined, gap[i]);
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
    this.model.sequencer.maintain(kind, size[i] === 0 ? undefined : request, gap[i]);
  }
}
