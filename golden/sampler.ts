import { type Batch, Op } from "../src/trace/batch.js";
import type { Player } from "./player.js";

/** Totals from the start of the window, and the mode at that moment: 1 in a cache without modes. */
export interface Sample {
  cycle: number;
  accesses: number;
  misses: number;
  sleepHits: number;
  mode: number;
}

const mostSamples = 400;

/** Plays a trace, and pauses for a sample every so many accesses: twice as many whenever its list is full. */
export class Sampler {
  private samples: Sample[] = [];
  private spacing = 1;

  constructor(private readonly player: Player) {}

  play(batch: Batch): void {
    const ops = batch.op.subarray(0, batch.count);
    let start = 0;
    for (let mark = ops.indexOf(Op.Mark); mark >= 0; mark = ops.indexOf(Op.Mark, start)) {
      this.player.play(batch, start, mark + 1);
      this.samples = [];
      this.spacing = 1;
      start = mark + 1;
    }
    while (start < batch.count) {
      const due = (this.samples.length + 1) * this.spacing;
      const end = Math.min(batch.count, start + Math.max(1, due - this.present().accesses));
      this.player.play(batch, start, end);
      const sample = this.present();
      if (sample.accesses >= due) this.keep(sample);
      start = end;
    }
  }

  /** The samples so far, ending with the present. */
  timeline(): Sample[] {
    const last = this.present();
    return [...this.samples.filter(({ accesses }) => accesses < last.accesses), last];
  }

  private keep(sample: Sample): void {
    if (this.samples.push(sample) < mostSamples) return;
    this.samples = this.samples.filter((_, index) => index % 2 === 1);
    this.spacing *= 2;
  }

  private present(): Sample {
    const { cycles, cache } = this.player.bench;
    const { accesses, misses, sleepHits } = this.player.counts();
    return { cycle: cycles, accesses, misses, sleepHits, mode: cache.parts.modes?.current ?? 1 };
  }
}
