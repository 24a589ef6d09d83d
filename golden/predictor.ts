import type { Access } from "../src/common/model.js";
import type { Activity } from "../src/contracts/activity.js";
import type { Blueprint } from "../src/contracts/technique.js";
import { MemoryLog } from "./bench/memory-log.js";
import { seededStalls } from "./bench/stalls.js";
import { TestBench } from "./bench/test-bench.js";
import { locate, newAccess } from "./engine/port.js";
import { bitOf, byteOf, type Pieces, pieceOf, piecesOfBytes, toBigInt, toPieces, zero } from "./pieces.js";
import type { AccessStep, LineMemory, Outcome, Prediction, Step, Transaction } from "./prediction.js";
import { watchPins } from "./toggles/pins.js";
import type { Signals, Toggles } from "./toggles/signal.js";

export interface PredictorOptions {
  /** The probability of a stall on each handshake. */
  stall: number;
  seed: number;
  memory: LineMemory;
  /** Also count the `flips` of each register array, and estimate `toggles()`. */
  toggles?: boolean;
}

/** By the model's own number for each. */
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
  protected readonly bench: TestBench;
  private readonly access: Access;
  private readonly log: MemoryLog;
  private readonly pins: Signals | undefined;
  private lastToggles: Toggles[] | undefined;

  constructor(
    private readonly design: Blueprint,
    { stall, seed, memory, toggles }: PredictorOptions,
  ) {
    const stalls = stall > 0 ? seededStalls(stall, seed) : undefined;
    this.access = newAccess(design);
    this.log = new MemoryLog(design, memory);
    this.bench = new TestBench(design, { stalls, carriesData: true, toggles });
    this.bench.memory.listener = (request, cycle) => this.log.transfer(request, cycle);
    this.pins = toggles ? watchPins(this.bench) : undefined;
  }

  /** `play`, with values that are easier to write and to read. */
  step(step: Step): Prediction {
    const prediction = this.play(inPieces(step));
    return { ...prediction, data: toBigInt(prediction.data) };
  }

  play(step: Step<Pieces>): Prediction<Pieces> {
    if (step.kind === "access") return this.playAccess(step);
    if (step.kind === "mode" || step.kind === "push" || step.kind === "pop")
      this.bench.command(step, step.gap);
    else
      this.bench.command({ kind: step.kind, line: step.address && this.aim(step.address, false) }, step.gap);
    return this.prediction(undefined, zero);
  }

  /** Runs at least until this step is accepted, and gives what has happened on the ports, in order of time. */
  feed(step: Step<Pieces>): Transaction[] {
    const { accepted, finished, outcome, failed, data, mode, transfers, sramReads, sramWrites } =
      this.play(step);
    const own: Transaction[] = [
      { kind: "accept", cycle: accepted },
      { kind: "retire", cycle: finished, outcome, mode, sramReads, sramWrites },
    ];
    if (step.kind === "access") own.push({ kind: "response", cycle: finished, step, failed, data });
    return transfers.length === 0 ? own : [...transfers, ...own].sort((a, b) => a.cycle - b.cycle);
  }

  /** Runs until every step has finished and the cache is idle, as a window must before its mark. */
  drain(): Transaction[] {
    return [];
  }

  /** Ends the window with the last step, returns it, and starts the next. */
  mark(): Activity {
    const activity = this.bench.mark();
    const clock = { name: "clk_i", bits: 1, toggles: 2 * activity.cycles };
    this.lastToggles = this.pins && [clock, ...this.pins.closeWindow(this.bench.scheduler.now + 1)];
    return activity;
  }

  /** An estimate for each port and each SRAM's pins, in the window that `mark` last returned. */
  toggles(): Toggles[] {
    if (this.lastToggles === undefined) throw new Error("Toggles need the option `toggles` and a mark.");
    return this.lastToggles;
  }

  private playAccess(step: AccessStep<Pieces>): Prediction<Pieces> {
    const access = this.aim(step.address, step.write);
    const { wordBytes } = this.design;
    const offset = access.word * wordBytes;
    if (step.write) this.loadPatch(step, offset);
    access.pc = pieceOf(step.pc ?? zero, 0);
    access.hint = step.way ?? 0;
    access.faulty = step.faulty === true;
    this.bench.access(access, step.gap);
    return this.prediction(access, step.write ? zero : piecesOfBytes(access.data, offset, wordBytes));
  }

  private aim(address: Pieces, write: boolean): Access {
    const { access } = this;
    const { lineBytes, offsetBits, wordOffsetBits } = this.design;
    const low = pieceOf(address, 0);
    locate(access, low, pieceOf(address, 1), offsetBits);
    access.word = (low & (lineBytes - 1)) >> wordOffsetBits;
    access.write = write;
    return access;
  }

  private loadPatch({ strobes, data }: AccessStep<Pieces>, offset: number): void {
    const { patch } = this.access;
    const { wordBytes } = this.design;
    for (let byte = patch.first; byte < patch.end; byte++) patch.strobes[byte] = 0;
    patch.first = offset;
    patch.end = offset + wordBytes;
    patch.count = 0;
    for (let byte = 0; byte < wordBytes; byte++) {
      const strobe = bitOf(strobes, byte);
      patch.count += strobe;
      patch.strobes[offset + byte] = strobe;
      patch.bytes[offset + byte] = byteOf(data, byte);
    }
  }

  private prediction(access: Access | undefined, data: Pieces): Prediction<Pieces> {
    const { scheduler, requester, cache } = this.bench;
    const { counters } = cache.path;
    return {
      accepted: requester.acceptedIn,
      finished: scheduler.now,
      outcome: access && outcomes[access.outcome],
      failed: access?.failed ?? false,
      data,
      mode: cache.parts.modes?.current ?? 0,
      transfers: this.log.collect(),
      sramReads: counters.sramReads(),
      sramWrites: counters.sramWrites(),
    };
  }
}
