import type { Design } from "../src/config/design.js";
import type { Activity } from "../src/result/activity.js";
import { assemble, type Model } from "./assemble.js";
import { Request } from "./core/request.js";
import type { LineMemory, Outcome, Prediction, Step } from "./prediction.js";
import { packBytes, unpackBytes, unpackStrobes } from "./surroundings/bytes.js";
import { MemoryLog } from "./surroundings/memory-log.js";
import { seededStalls } from "./surroundings/stalls.js";

export interface PredictorOptions {
  /** The probability of a stall on each handshake. */
  stall: number;
  seed: number;
  memory: LineMemory;
}

type Access = Extract<Step, { kind: "access" }>;

/** By `Reach`. */
const outcomes: readonly Outcome[] = ["primary", "secondary", "sleep", "miss"];

/** The model with data and stalls, a step at a time: what a co-simulation holds the Verilog to. */
export class Predictor {
  protected readonly model: Model;
  private readonly request: Request;
  private readonly log: MemoryLog;

  constructor(
    private readonly design: Design,
    { stall, seed, memory }: PredictorOptions,
  ) {
    this.request = new Request(design);
    this.log = new MemoryLog(design, memory);
    this.model = assemble(design, {
      stalls: seededStalls(stall, seed),
      listener: this.log,
      carriesData: true,
    });
  }

  step(step: Step): Prediction {
    const { sequencer } = this.model;
    if (step.kind === "access") return this.access(step);
    if (step.kind === "mode") sequencer.setMode(step.mode, step.gap);
    else if (step.address === undefined) sequencer.maintain(step.kind, undefined, step.gap);
    else sequencer.maintain(step.kind, this.aim(step.address, false), step.gap);
    return this.prediction(undefined, 0n);
  }

  /** Ends the window with the last step, returns it, and starts the next. */
  mark(): Activity {
    return this.model.sequencer.mark();
  }

  private access(step: Access): Prediction {
    const request = this.aim(step.address, step.write);
    const { sequencer, accessor } = this.model;
    const { lineBytes, wordBytes } = this.design;
    const offset = Number(BigInt.asIntN(32, step.address)) & (lineBytes - wordBytes);
    if (step.write) this.loadPatch(step, offset);
    const found = sequencer.access(request, step.gap);
    const data = step.write ? 0n : packBytes(accessor.lineRead(found).subarray(offset, offset + wordBytes));
    return this.prediction(outcomes[found.reach], data);
  }

  private aim(address: bigint, write: boolean): Request {
    const { request } = this;
    request.locate(Number(BigInt.asIntN(32, address)), Number(BigInt.asIntN(32, address >> 32n)));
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
    const { sequencer, parts } = this.model;
    const { tags, data: lineData } = parts.lines;
    return {
      accepted: sequencer.accepted,
      finished: parts.clock.now,
      outcome,
      data,
      transfers: this.log.collect(),
      sramReads: tags.totalReads() + lineData.totalReads(),
      sramWrites: tags.totalWrites() + lineData.totalWrites(),
    };
  }
}
