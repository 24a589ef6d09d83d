import type { Design } from "../src/config/design.js";
import { assemble, type Model } from "./assemble.js";
import { Request } from "./core/request.js";
import type { LineMemory, Outcome, PredictedActivity, Prediction, Step } from "./prediction.js";
import { packBytes, unpackBytes, unpackStrobes } from "./surroundings/bytes.js";
import { MemoryLog } from "./surroundings/memory-log.js";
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

type Access = Extract<Step, { kind: "access" }>;

/** By `Reach`. */
const outcomes: readonly Outcome[] = ["primary", "secondary", "sleep", "miss"];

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

  step(step: Step): Prediction {
    const { sequencer } = this.model;
    if (step.kind === "access") return this.access(step);
    if (step.kind === "mode") sequencer.setMode(step.mode, step.gap);
    else if (step.kind === "push") sequencer.switchLookup(step.mode, step.gap);
    else if (step.kind === "pop") sequencer.switchLookup(undefined, step.gap);
    else if (step.address === undefined) sequencer.maintain(step.kind, undefined, step.gap);
    else sequencer.maintain(step.kind, this.aim(step.address, false), step.gap);
    return this.prediction(undefined, 0n);
  }

  /** Ends the window with the last step, returns it, and starts the next. */
  mark(): PredictedActivity {
    const activity = this.model.sequencer.mark();
    this.lastToggles = this.model.pins?.closeWindow(activity.cycles);
    return activity;
  }

  /** An estimate for each port and each SRAM's pins, in the window that `mark` last returned. */
  toggles(): Toggles[] {
    if (this.lastToggles === undefined) throw new Error("Toggles need the option `toggles` and a mark.");
    return this.lastToggles;
  }

  private access(step: Access): Prediction {
    const request = this.aim(step.address, step.write);
    const { sequencer, accessor, pins } = this.model;
    const { wordBytes, config } = this.design;
    const offset = request.word * wordBytes;
    if (step.write) this.loadPatch(step, offset);
    request.pc = Number(BigInt.asIntN(32, step.pc ?? 0n));
    request.hint = step.way ?? 0;
    request.faulty = step.faulty === true && config.memoryPort === "axi4";
    const found = sequencer.access(request, step.gap);
    if (step.write) return this.prediction(outcomes[found.reach], 0n);
    const word = accessor.lineRead(found).subarray(offset, offset + wordBytes);
    pins?.requests.wordRead(word.slice());
    return this.prediction(outcomes[found.reach], packBytes(word));
  }

  private aim(address: bigint, write: boolean): Request {
    const { request } = this;
    const { lineBytes, wordOffsetBits } = this.design;
    const low = Number(BigInt.asIntN(32, address));
    request.word = (low & (lineBytes - 1)) >> wordOffsetBits;
    request.locate(low, Number(BigInt.asIntN(32, address >> 32n)));
    request.write = write;
    return request;
  }

  private loadPatch(step: Access, offset: number): void {
    const { patch } = this.request;
    const { wordBytes } = this.design;
    const strobes = unpackStrobes(step.strobes, wordBytes);
    patch.clear();
    patch.first = offset;
    patch.end = offset + wordBytes;
    patch.count = strobes.reduce((sum, strobe) => sum + strobe, 0);
    patch.strobes.set(strobes, offset);
    patch.bytes.set(unpackBytes(step.data, wordBytes), offset);
  }

  private prediction(outcome: Outcome | undefined, data: bigint): Prediction {
    const { sequencer, accessor, parts, pins } = this.model;
    pins?.requests.awaitRecord(parts.clock.now, false);
    return {
      accepted: sequencer.accepted,
      finished: parts.clock.now,
      outcome,
      failed: outcome !== undefined && accessor.failed,
      data,
      transfers: this.log.collect(),
      ...parts.ledger.sramTotals(),
    };
  }
}
