import type { Access } from "../src/common/model.js";
import type { Activity } from "../src/contracts/activity.js";
import type { Blueprint } from "../src/contracts/technique.js";
import { MemoryLog } from "./bench/memory-log.js";
import { seededStalls } from "./bench/stalls.js";
import { TestBench } from "./bench/test-bench.js";
import { locate } from "./engine/port.js";
import { bitOf, byteOf, type Pieces, pieceOf, piecesOfBytes, toBigInt, toPieces, zero } from "./pieces.js";
import type {
  AccessStep,
  LineMemory,
  Outcome,
  Prediction,
  Response,
  Retirement,
  Step,
  Transaction,
  Transfer,
} from "./prediction.js";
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

const isTransfer = (one: Transaction): one is Transfer => "address" in one;

/** The model with data and stalls, a step at a time: what a co-simulation holds the Verilog to. */
export class Predictor {
  protected readonly bench: TestBench;
  /** What has happened since it was last asked for. */
  private transactions: Transaction[] = [];
  private readonly steps = new Map<Access, Step<Pieces>>();
  private readonly pins: Signals | undefined;
  private lastToggles: Toggles[] | undefined;

  constructor(
    private readonly design: Blueprint,
    { stall, seed, memory, toggles }: PredictorOptions,
  ) {
    const stalls = stall > 0 ? seededStalls(stall, seed) : undefined;
    const log = new MemoryLog(design, memory);
    this.bench = new TestBench(design, { stalls, carriesData: true, toggles });
    const { cache, requester, scheduler } = this.bench;
    this.bench.memory.listener = (request, cycle) => this.transactions.push(log.transfer(request, cycle));
    requester.onAccept = () => this.transactions.push({ kind: "accept", cycle: scheduler.now });
    requester.onResponse = (access) => this.transactions.push(this.responseOf(access));
    cache.onRetire = (access) => this.transactions.push(this.retirementOf(access));
    this.pins = toggles ? watchPins(this.bench) : undefined;
  }

  /** `play`, with values that are easier to write and to read. */
  step(step: Step): Prediction {
    const prediction = this.play(inPieces(step));
    return { ...prediction, data: toBigInt(prediction.data) };
  }

  /** Runs a step until it has finished, so that none is offered before the response to the last. */
  play(step: Step<Pieces>): Prediction<Pieces> {
    const access = this.issue(step);
    this.bench.awaitResponses();
    const transactions = this.collect();
    const response = transactions.find((one) => one.kind === "response");
    const { cycle, outcome, mode, sramReads, sramWrites } = this.retirementOf(access);
    return {
      accepted: this.bench.requester.acceptedIn,
      finished: cycle,
      outcome,
      failed: response?.failed ?? false,
      data: response?.data ?? zero,
      mode,
      transfers: transactions.filter(isTransfer),
      sramReads,
      sramWrites,
    };
  }

  /** Runs at least until this step is accepted, and gives what has happened on the ports, in order of time. */
  feed(step: Step<Pieces>): Transaction[] {
    this.issue(step);
    return this.collect();
  }

  /** Runs until every step has finished and the cache is idle, as a window must before its mark. */
  drain(): Transaction[] {
    this.bench.drain();
    return this.collect();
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

  private collect(): Transaction[] {
    const { transactions } = this;
    this.transactions = [];
    return transactions;
  }

  private issue(step: Step<Pieces>): Access | undefined {
    if (step.kind === "access") return this.issueAccess(step);
    if (step.kind === "mode" || step.kind === "push" || step.kind === "pop")
      this.bench.command(step, step.gap);
    else
      this.bench.command(
        { kind: step.kind, line: step.address && this.aim(step.address, false), address: step.address },
        step.gap,
      );
    return undefined;
  }

  private issueAccess(step: AccessStep<Pieces>): Access {
    const access = this.aim(step.address, step.write);
    if (step.write) this.loadPatch(access, step);
    access.pc = pieceOf(step.pc ?? zero, 0);
    access.hint = step.way ?? 0;
    access.faulty = step.faulty === true;
    access.faultyBeat = step.faultyBeat ?? 0;
    this.steps.set(access, step);
    this.bench.access(access, step.gap);
    return access;
  }

  private aim(address: Pieces, write: boolean): Access {
    const access = this.bench.blankAccess();
    const { lineBytes, offsetBits, wordOffsetBits } = this.design;
    const low = pieceOf(address, 0);
    locate(access, low, pieceOf(address, 1), offsetBits);
    access.word = (low & (lineBytes - 1)) >> wordOffsetBits;
    access.write = write;
    return access;
  }

  private loadPatch({ patch, word }: Access, { strobes, data }: AccessStep<Pieces>): void {
    const { wordBytes } = this.design;
    const offset = word * wordBytes;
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

  private responseOf(access: Access): Response {
    const { write, word, failed, data } = access;
    const { wordBytes } = this.design;
    return {
      kind: "response",
      cycle: this.bench.scheduler.now,
      step: this.steps.get(access) as Step<Pieces>,
      failed,
      data: write ? zero : piecesOfBytes(data, word * wordBytes, wordBytes),
    };
  }

  private retirementOf(access: Access | undefined): Retirement {
    const { scheduler, cache } = this.bench;
    const { counters } = cache.path;
    return {
      kind: "retire",
      cycle: scheduler.now,
      outcome: access && outcomes[access.outcome],
      mode: cache.parts.modes?.current ?? 0,
      sramReads: counters.sramReads(),
      sramWrites: counters.sramWrites(),
    };
  }
}
