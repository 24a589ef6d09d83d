import type { Prediction, Step } from "../golden/prediction.js";
import { Predictor, type PredictorOptions } from "../golden/predictor.js";
import type { Design } from "../src/config/design.js";
import type { Activity } from "../src/result/activity.js";
import { type Batch, Op } from "../src/trace/batch.js";
import { SparseMemory } from "./memory.js";
import type { Values } from "./values.js";

/** One step for the bench to play, and all that is expected of it. */
export interface Cue {
  step: Step;
  prediction: Prediction;
  /** What a read returns from a flat memory with no cache in front of it. */
  flatData: bigint | undefined;
  /** Set if a window of counting opens with this step: the model's activity in those that end before it. */
  endedWindows: Activity[] | undefined;
  /** Where it is in the trace. The last flush, which the trace does not hold, is nowhere. */
  place: { line: number; access?: number; address?: bigint } | undefined;
}

/** Turns a trace's records into cues, by giving them data and running the golden model on them. */
export class Script {
  /** What memory would hold if there were no cache. */
  readonly flatMemory: SparseMemory;
  readonly predictor: Predictor;
  private accesses = 0;
  private endedWindows: Activity[] | undefined = [];

  constructor(
    private readonly design: Design,
    private readonly values: Values,
    options: Omit<PredictorOptions, "memory">,
  ) {
    this.flatMemory = new SparseMemory(values, design.lineBytes);
    this.predictor = new Predictor(design, {
      ...options,
      memory: new SparseMemory(values, design.lineBytes),
    });
  }

  /** The cues of the batch's records from `start` up to `end`. */
  cues(batch: Batch, start: number, end: number): Cue[] {
    const cues: Cue[] = [];
    for (let index = start; index < end; index++) {
      const op = batch.op[index];
      const gap = batch.gap[index];
      const line = batch.line[index];
      if (op === Op.Mark) this.mark();
      else if (op === Op.Flush) cues.push(this.cue({ kind: "flush", gap }, { line }));
      else if (op === Op.Mode) cues.push(this.cue({ kind: "mode", gap, mode: batch.size[index] }, { line }));
      else cues.push(this.access(batch, index));
    }
    return cues;
  }

  /** Ends the counting, and flushes the cache so that its memory can be held against the flat one. */
  lastCue(): Cue {
    this.mark();
    return this.cue({ kind: "flush", gap: 0 }, undefined);
  }

  private mark(): void {
    this.endedWindows = [...(this.endedWindows ?? []), this.predictor.mark()];
  }

  private access(batch: Batch, index: number): Cue {
    const { lineBytes, wordBytes, wordBits } = this.design;
    const low = batch.addressLow[index];
    const address = (BigInt(batch.addressHigh[index]) << 32n) | BigInt(low);
    const inWord = low % wordBytes;
    const lineAddress = address - BigInt(low % lineBytes);
    const wordInLine = BigInt((low % lineBytes) - inWord);
    const write = batch.op[index] === Op.Write;

    let strobes = 0n;
    let data = 0n;
    let flatData: bigint | undefined;
    if (write) {
      strobes = ((1n << BigInt(Math.min(batch.size[index], wordBytes - inWord))) - 1n) << BigInt(inWord);
      data = this.values.nextWord(wordInLine);
      this.flatMemory.write(lineAddress, data << (8n * wordInLine), strobes << wordInLine);
    } else {
      flatData = BigInt.asUintN(wordBits, this.flatMemory.read(lineAddress) >> (8n * wordInLine));
    }
    const gap = batch.gap[index];
    const step: Step = { kind: "access", gap, write, address: lineAddress + wordInLine, strobes, data };
    return this.cue(step, { line: batch.line[index], access: ++this.accesses, address }, flatData);
  }

  private cue(step: Step, place: Cue["place"], flatData?: bigint): Cue {
    const { endedWindows } = this;
    this.endedWindows = undefined;
    return { step, prediction: this.predictor.step(step), flatData, endedWindows, place };
  }
}
