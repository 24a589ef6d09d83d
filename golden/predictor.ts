import type { Design } from "../src/config/design.js";
import type { Activity } from "../src/result/activity.js";
import { assemble, type Model } from "./assemble.js";
import { Request } from "./core/request.js";
import type { AccessStep, LineMemory, Outcome, Prediction, Step, Transaction } from "./prediction.js";
import { MemoryLog } from "./surroundings/memory-log.js";
import {
  bitOf,
  byteOf,
  type Pieces,
  pieceOf,
  piecesOfBytes,
  toBigInt,
  toPieces,
  zero,
} from "./surroundings/pieces.js";
import { seededStalls } from "./surroundings/stalls.js";
import type { Toggles } from "./toggles/signal.js";

export interface PredictorOptions {
  /** The probability of a stall on each handshake. */
  stall: number;
  seed: number;
  memory: LineMemory;
  /** Also count the `flips` of each flip-flop array, and estimate `toggles()`. */
  toggles?: boolean;
}

/** By `Reach`. */
const outcomes: readonly Outcome[] = ["primary", "secondary", "sleep", "miss"];

function inPieces(step: Step): Step<Pieces> {
  if (step.kind === "mode" || step.kind === "push" || step.kind === "pop") return step;
  if (step.kind !== "access") {
    return { ...step, address: step.address === undefined ? undefined : toPieces(step.address) };
  }
  const [address, strobes, data, pc] = [step.address, step.strobes, step.data, step.pc ?? 0n].map(toPieces);
  return { ...step, address, strobes, data, pc };
}

/** The model with data and stalls, a step at a time: what a co-simulation holds the Verilog to. */
export class Predictor {
  protected readonly model: Model;
  private readonly request: Request;
  private readonly log: MemoryLog;
  private lastToggles: Toggles[] | undefined;

  constructor(
    private readonly design: Design,
    { stall, seed, memory, toggles }: PredictorOptions,
  ) {
    this.request = new Request(design);
    this.log = new MemoryLog(design, memory);
    this.model = assemble(design, {
      stalls: seededStalls(stall, seed),
      listener: this.log,
      carriesData: true,
      toggles,
    });
  }

  /** `play`, with values that are easier to write and to read. */
  step(step: Step): Prediction {
    const prediction = this.play(inPieces(step));
    return { ...prediction, data: toBigInt(prediction.data) };
  }

  play(step: Step<Pieces>): Prediction<Pieces> {
    const { sequencer } = this.model;
    if (step.kind === "access") return this.access(step);
    if (step.kind === "mode") sequencer.setMode(step.mode, step.gap);
    else if (step.kind === "push") sequencer.switchLookup(step.mode, step.gap);
    else if (step.kind === "pop") sequencer.switchLookup(undefined, step.gap);
    else if (step.address === undefined) sequencer.maintain(step.kind, undefined, step.gap);
    else sequencer.maintain(step.kind, this.aim(step.address, false), step.gap);
    return this.prediction(undefined, zero);
  }

  /** Runs at least until this step is accepted, and gives what has happened on the ports, in order of time. */
  feed(step: Step<Pieces>): Transaction[] {
    const { accepted, finished, outcome, failed, data, mode, transfers, sramReads, sramWrites } =
      this.play(step);
    const accept: Transaction = { kind: "accept", cycle: accepted, step };
    const finish: Transaction = {
      kind: "finish",
      cycle: finished,
      step,
      outcome,
      failed,
      data,
      mode,
      sramReads,
      sramWrites,
    };
    if (transfers.length === 0) return [accept, finish];
    return [...transfers, accept, finish].sort((a, b) => a.cycle - b.cycle);
  }

  /** Runs until every step has finished. */
  drain(): Transaction[] {
    return [];
  }

  /** Ends the window with the last step, returns it, and starts the next. */
  mark(): Activity {
    const activity = this.model.sequencer.mark();
    this.lastToggles = this.model.pins?.closeWindow(activity.cycles);
    return activity;
  }

  /** An estimate for each port and each SRAM's pins, in the window that `mark` last returned. */
  toggles(): Toggles[] {
    if (this.lastToggles === undefined) throw new Error("Toggles need the option `toggles` and a mark.");
    return this.lastToggles;
  }

  private access(step: AccessStep<Pieces>): Prediction<Pieces> {
    const request = this.aim(step.address, step.write);
    const { sequencer, accessor, pins } = this.model;
    const { wordBytes, config } = this.design;
    const offset = request.word * wordBytes;
    if (step.write) this.loadPatch(step, offset);
    request.pc = pieceOf(step.pc ?? zero, 0);
    request.hint = step.way ?? 0;
    request.faulty = step.faulty === true && config.memoryPort === "axi4";
    const found = sequencer.access(request, step.gap);
    if (step.write) return this.prediction(outcomes[found.reach], zero);
    const line = accessor.lineRead(found);
    pins?.requests.wordRead(line.slice(offset, offset + wordBytes));
    return this.prediction(outcomes[found.reach], piecesOfBytes(line, offset, wordBytes));
  }

  private aim(address: Pieces, write: boolean): Request {
    const { request } = this;
    const { lineBytes, wordOffsetBits } = this.design;
    const low = pieceOf(address, 0);
    request.word = (low & (lineBytes - 1)) >> wordOffsetBits;
    request.locate(low, pieceOf(address, 1));
    request.write = write;
    return request;
  }

  private loadPatch({ strobes, data }: AccessStep<Pieces>, offset: number): void {
    const { patch } = this.request;
    const { wordBytes } = this.design;
    patch.clear();
    patch.first = offset;
    patch.end = offset + wordBytes;
    for (let byte = 0; byte < wordBytes; byte++) {
      const strobe = bitOf(strobes, byte);
      patch.count += strobe;
      patch.strobes[offset + byte] = strobe;
      patch.bytes[offset + byte] = byteOf(data, byte);
    }
  }

  private prediction(outcome: Outcome | undefined, data: Pieces): Prediction<Pieces> {
    const { sequencer, accessor, parts, pins, modes } = this.model;
    pins?.requests.awaitRecord(parts.clock.now, false);
    const { sramReads, sramWrites } = parts.ledger.sramTotals();
    return {
      accepted: sequencer.accepted,
      finished: parts.clock.now,
      outcome,
      failed: outcome !== undefined && accessor.failed,
      data,
      mode: modes?.current ?? 0,
      transfers: this.log.collect(),
      sramReads,
      sramWrites,
    };
  }
}
