import type { AccessStep, Maintenance, Prediction, Step } from "../golden/prediction.js";
import { Predictor, type PredictorOptions } from "../golden/predictor.js";
import { blankPieces, type Pieces, zero } from "../golden/surroundings/pieces.js";
import type { Design } from "../src/config/design.js";
import { InputError } from "../src/errors.js";
import type { Activity } from "../src/result/activity.js";
import { type Batch, Op } from "../src/trace/batch.js";
import { FlatMemory } from "./flat-memory.js";
import { SparseMemory } from "./memory.js";
import { type Fault, type MishapOptions, Mishaps } from "./mishaps.js";
import type { Values } from "./values.js";

/** One step for the bench to play, and all that is expected of it. */
export interface Cue {
  step: Step<Pieces>;
  prediction: Prediction<Pieces>;
  /** What a read returns from a flat memory with no cache in front of it. */
  flatData: Pieces | undefined;
  /** Set if a window of counting opens with this step: the model's activity in those that end before it. */
  endedWindows: Activity[] | undefined;
  /** Where it is in the trace. The last flush, which the trace does not hold, is nowhere. */
  place: { line: number; access?: number; address?: Pieces } | undefined;
  fault: Fault | undefined;
  /** The cycle in which a reset cuts it short. The prediction's transfers are those before that. */
  cut: number | undefined;
}

export type ScriptOptions = Omit<PredictorOptions, "memory"> & MishapOptions;

function addressOf(batch: Batch, index: number): Pieces {
  return [batch.addressLow[index] | 0, batch.addressHigh[index] | 0];
}

/** A fetch with no PC is its own. */
function pcOf(batch: Batch, index: number, address: Pieces): Pieces {
  const low = batch.pcLow[index] | 0;
  const high = batch.pcHigh[index] | 0;
  if (low !== 0 || high !== 0) return [low, high];
  return batch.op[index] === Op.Fetch ? address : zero;
}

/** The strobes of the bytes from `first` up to `end`. */
function strobesOf(first: number, end: number): Pieces {
  const strobes = blankPieces((end + 7) >> 3);
  for (let byte = first; byte < end; byte++) strobes[byte >> 5] |= 1 << (byte & 31);
  return strobes;
}

/** Turns a trace's records into cues, by giving them data and running the golden model on them. */
export class Script {
  readonly flatMemory: FlatMemory;
  predictor: Predictor;
  private readonly mainMemory: SparseMemory;
  private readonly mishaps: Mishaps;
  private accesses = 0;
  private resets = 0;
  private endedWindows: Activity[] | undefined = [];

  constructor(
    private readonly design: Design,
    private readonly values: Values,
    private readonly options: ScriptOptions,
  ) {
    this.flatMemory = new FlatMemory(values, design);
    this.mainMemory = new SparseMemory(values, design.lineBytes);
    this.mishaps = new Mishaps(design, options.seed, options);
    this.predictor = this.freshPredictor();
  }

  /** The cue of the batch's next record. A mark has none. */
  cue(batch: Batch, index: number): Cue | undefined {
    const op = batch.op[index];
    if (op <= Op.Fetch) return this.access(batch, index);
    if (op !== Op.Mark) return this.command(batch, index);
    this.mark();
    return undefined;
  }

  /** Ends the counting, and flushes the cache so that its memory can be held against the flat one. */
  lastCue(): Cue {
    this.mark();
    return this.predict({ kind: "flush", gap: 0 }, undefined, undefined);
  }

  private freshPredictor(): Predictor {
    const { stall, seed, toggles } = this.options;
    return new Predictor(this.design, { stall, seed: seed + this.resets, toggles, memory: this.mainMemory });
  }

  private mark(): void {
    this.endedWindows = [...(this.endedWindows ?? []), this.predictor.mark()];
  }

  private command(batch: Batch, index: number): Cue {
    const op = batch.op[index];
    const gap = batch.gap[index];
    const size = batch.size[index];
    const line = batch.line[index];
    if (op === Op.Mode) return this.play({ kind: "mode", gap, mode: size }, { line });
    if (op === Op.Push) return this.play({ kind: "push", gap, mode: size }, { line });
    if (op === Op.Pop) return this.play({ kind: "pop", gap }, { line });
    const kind: Maintenance = op === Op.Flush ? "flush" : op === Op.CopyBack ? "clean" : "invalidate";
    if (kind !== "flush" && !this.design.config.controlPort) {
      throw new InputError(
        `Record ${line} of the trace asks to ${kind} lines, which the Verilog can do only through its control port. Set controlPort: true.`,
      );
    }
    const single = size > 0 && this.design.config.controlPort;
    const address = single ? addressOf(batch, index) : undefined;
    const cue = this.play({ kind, gap, address }, { line, address });
    if (cue.cut !== undefined) return cue;
    if (kind === "invalidate") this.flatMemory.lose(address, this.mainMemory);
    else this.flatMemory.save(address);
    return cue;
  }

  private access(batch: Batch, index: number): Cue {
    const { lineBytes, wordBytes, wayBits } = this.design;
    const address = addressOf(batch, index);
    const inWord = address[0] & (wordBytes - 1);
    const word = inWord === 0 ? address : [address[0] - inWord, address[1]];
    const write = batch.op[index] === Op.Write;
    const hint = batch.way[index] - 1;
    const fault = this.mishaps.nextFault();
    const step: AccessStep<Pieces> = {
      kind: "access",
      gap: batch.gap[index],
      write,
      address: word,
      strobes: write ? strobesOf(inWord, Math.min(inWord + batch.size[index], wordBytes)) : zero,
      data: write ? this.values.nextWord(word[0] & (lineBytes - 1)) : zero,
      pc: pcOf(batch, index, address),
      way: hint >= 0 && hint < 1 << wayBits ? hint : 0,
      faulty: Boolean(fault?.read),
    };
    const cue = this.play(step, { line: batch.line[index], access: ++this.accesses, address }, fault);
    const { flatMemory } = this;
    const { transfers } = cue.prediction;
    const stored = write && transfers.some(({ kind }) => kind === "store");
    if (cue.cut !== undefined && !stored) return cue;
    if (step.faulty && transfers.some(({ kind }) => kind === "read")) {
      if (!write) cue.flatData = zero;
    } else if (write) {
      flatMemory.writeWord(word, step.data, step.strobes);
      if (!stored) flatMemory.risk(word);
    } else {
      cue.flatData = flatMemory.readWord(word);
    }
    return cue;
  }

  /** Predicts a step of the trace, which a reset may cut short. */
  private play(step: Step<Pieces>, place: Cue["place"], fault = this.mishaps.nextFault()): Cue {
    const dueFor = this.mishaps.resetDueFor();
    // What is counted after the last mark goes unchecked at a reset.
    if (dueFor === 1) this.mark();
    if (dueFor > 0) this.mainMemory.checkpoint();
    const cue = this.predict(step, place, fault);
    if (dueFor > 0) cue.cut = this.mishaps.cut(step, cue.prediction);
    if (cue.cut === undefined) this.flatMemory.saveWrittenBack(cue.prediction.transfers);
    else this.reset(cue.prediction, cue.cut);
    return cue;
  }

  private reset(prediction: Prediction<Pieces>, cut: number): void {
    const { mainMemory, flatMemory } = this;
    prediction.transfers = prediction.transfers.filter(({ cycle }) => cycle < cut);
    mainMemory.rollBack();
    for (const { kind, address, data, strobes } of prediction.transfers) {
      if (kind !== "read") mainMemory.write(address, data, strobes);
    }
    flatMemory.saveWrittenBack(prediction.transfers);
    flatMemory.lose(undefined, mainMemory);
    this.resets++;
    this.predictor = this.freshPredictor();
    this.endedWindows = [];
  }

  private predict(step: Step<Pieces>, place: Cue["place"], fault: Fault | undefined): Cue {
    const { endedWindows } = this;
    this.endedWindows = undefined;
    const prediction = this.predictor.play(step);
    return { step, prediction, flatData: undefined, endedWindows, place, fault, cut: undefined };
  }
}
