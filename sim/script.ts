import { blankPieces, type Pieces, pieceOf, toPieces, zero } from "../golden/pieces.js";
import type { AccessStep, Response, Step, Transaction, Transfer } from "../golden/prediction.js";
import { Predictor, type PredictorOptions } from "../golden/predictor.js";
import { InputError } from "../src/common/errors.js";
import type { Design } from "../src/config/design.js";
import type { Activity } from "../src/contracts/activity.js";
import type { DataKind } from "../src/result/power-result.js";
import { type Batch, Op } from "../src/trace/batch.js";
import type { Mismatch } from "./difference.js";
import { FlatMemory, withBytes } from "./flat-memory.js";
import { FaultInjector, type FaultOptions, type Interruption } from "./injected-faults.js";
import { SparseMemory } from "./memory.js";
import { makeValues, type Values } from "./values.js";

/** One step for the bench to play, with what the model does not know of it. */
export interface BenchRecord {
  readonly step: Step<Pieces>;
  /** Where it is in the trace. The last flush, which the trace does not hold, is nowhere. */
  readonly line: number | undefined;
  readonly access: number | undefined;
  readonly address: Pieces | undefined;
  /** Set if a window of counting opens with it: the model's activity in those that end before it. */
  endedWindows: Activity[] | undefined;
  /** The injected fault of its refill, and of the writes from its acceptance to the next. 0 is none. */
  readonly readFault: number;
  readonly writeFault: number;
  /** The cycles from its acceptance to a reset, or 0. */
  cut: number;
  /** What a read returns from a flat memory with no cache in front of it. For a write, what it replaces. */
  flatData: Pieces;
  /** The bytes that the trace says a read returns. */
  traced: Uint8Array | undefined;
  /** What its response must have on `resp_id_o`. */
  id: number;
  /** Whether it is answered with an error, and whether its bytes have gone to memory. */
  fails: boolean;
  stored: boolean;
}

/** The model's transactions, and the bench's own. `contents` is how memory then differs from the flat one. */
export type BenchTransaction =
  | Transaction
  | { kind: "reset"; cycle: number }
  | { kind: "end"; cycle: number; contents: Mismatch | undefined };

/** Is told of each expected transaction, in order of time, with the record that it is blamed on. */
export type Listener = (transaction: BenchTransaction, record: BenchRecord) => void;

export type ScriptOptions = Omit<PredictorOptions, "memory"> & FaultOptions & { data?: DataKind };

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

/** Quicker than `splice`, on so few. */
function remove<Item>(list: Item[], place: number): Item {
  const item = list[place];
  for (let later = place + 1; later < list.length; later++) list[later - 1] = list[later];
  list.pop();
  return item;
}

/** Of the last step in these. An access that has not retired yet is taken for a miss. */
function interruptionOf(step: Step<Pieces>, transactions: Transaction[]): Interruption | undefined {
  if (step.kind !== "access") return "command";
  const last = transactions.findLast(({ kind }) => kind === "accept" || kind === "retire");
  const outcome = last?.kind === "retire" ? last.outcome : "miss";
  if (outcome === "primary") return undefined;
  return outcome === "miss" ? "miss" : "move";
}

/** Gives a trace's records their data and their injected faults, and plays them to the golden model. */
export class Script {
  predictor: Predictor;
  usedTraceValues = false;
  private readonly values: Values;
  private readonly flatMemory: FlatMemory;
  private readonly mainMemory: SparseMemory;
  private readonly injector: FaultInjector;
  /** The accepted records that have not retired, and the accesses that have no response. Both are oldest first. */
  private readonly unretired: BenchRecord[] = [];
  private readonly unanswered: BenchRecord[] = [];
  private offered: BenchRecord | undefined;
  private newest: BenchRecord | undefined;
  private accesses = 0;
  private resets = 0;
  private nextId = 0;
  private endedWindows: Activity[] | undefined = [];

  constructor(
    private readonly design: Design,
    private readonly options: ScriptOptions,
    private readonly listener: Listener = () => {},
  ) {
    const values = makeValues(options.data ?? "random", design, options.seed);
    this.values = values;
    this.flatMemory = new FlatMemory(values, design);
    this.mainMemory = new SparseMemory(values, design.lineBytes);
    this.injector = new FaultInjector(design, options.seed, options);
    this.predictor = this.freshPredictor();
  }

  play(batch: Batch, index: number): void {
    const op = batch.op[index];
    if (op <= Op.Fetch) this.access(batch, index);
    else if (op === Op.Mark) this.mark();
    else if (op === Op.Memory) this.preload(batch, index);
    else this.command(batch, index);
  }

  /** Lets every record finish, and ends the window of counting. */
  mark(): Activity {
    this.follow(this.predictor.drain());
    const activity = this.predictor.mark();
    this.endedWindows = [...(this.endedWindows ?? []), activity];
    return activity;
  }

  /** Ends the counting, and flushes the cache so that its memory can be held against the flat one. */
  end(): void {
    this.mark();
    const record = this.recordOf({ kind: "flush", gap: 0 });
    const transactions = [...this.offer(record), ...this.predictor.drain()];
    this.follow(transactions);
    const { cycle } = transactions[transactions.length - 1];
    this.listener({ kind: "end", cycle, contents: this.flatMemory.mismatch(this.mainMemory) }, record);
  }

  private freshPredictor(): Predictor {
    const { stall, seed, toggles } = this.options;
    return new Predictor(this.design, { stall, seed: seed + this.resets, toggles, memory: this.mainMemory });
  }

  private recordOf(
    step: Step<Pieces>,
    line?: number,
    address?: Pieces,
    access?: number,
    readFault = 0,
  ): BenchRecord {
    const writeFault = line === undefined ? 0 : this.injector.nextFault();
    const endedWindows = undefined;
    return {
      step,
      line,
      access,
      address,
      endedWindows,
      readFault,
      writeFault,
      cut: 0,
      flatData: zero,
      traced: undefined,
      id: 0,
      fails: false,
      stored: false,
    };
  }

  private valueOf(batch: Batch, index: number): Uint8Array | undefined {
    const bytes = batch.extras && this.options.data === "trace" ? batch.dataOf(index) : undefined;
    if (bytes) this.usedTraceValues = true;
    return bytes;
  }

  private preload(batch: Batch, index: number): void {
    const bytes = this.valueOf(batch, index);
    if (bytes) this.flatMemory.preload(addressOf(batch, index), bytes, this.mainMemory);
  }

  private command(batch: Batch, index: number): void {
    const op = batch.op[index];
    const gap = batch.gap[index];
    const size = batch.size[index];
    const line = batch.line[index];
    if (op === Op.Mode || op === Op.Push || op === Op.Pop) {
      const kind = op === Op.Mode ? "mode" : op === Op.Push ? "push" : "pop";
      this.playRecord(this.recordOf({ kind, gap, mode: size }, line));
      return;
    }
    const kind = op === Op.Flush ? "flush" : op === Op.CopyBack ? "clean" : "invalidate";
    const { commands } = this.design.traits;
    if (kind !== "flush" && !commands) {
      throw new InputError(
        `Record ${line} of the trace asks to ${kind} lines, which the Verilog can do only through its control port. Set controlPort: true.`,
      );
    }
    const address = size > 0 && commands ? addressOf(batch, index) : undefined;
    this.playRecord(this.recordOf({ kind, gap, address }, line, address));
  }

  private access(batch: Batch, index: number): void {
    const { lineBytes, wordBytes, wayBits } = this.design;
    const address = addressOf(batch, index);
    const inWord = address[0] & (wordBytes - 1);
    const word = inWord === 0 ? address : [address[0] - inWord, address[1]];
    const write = batch.op[index] === Op.Write;
    const hint = batch.way[index] - 1;
    const readFault = this.injector.nextFault();
    const bytes = this.valueOf(batch, index);
    const made = write && !bytes ? this.values.nextWord(word[0] & (lineBytes - 1)) : zero;
    const step: AccessStep<Pieces> = {
      kind: "access",
      gap: batch.gap[index],
      write,
      address: word,
      strobes: write ? strobesOf(inWord, Math.min(inWord + batch.size[index], wordBytes)) : zero,
      data: write && bytes ? withBytes(blankPieces(wordBytes), inWord, bytes) : made,
      pc: pcOf(batch, index, address),
      way: hint >= 0 && hint < 1 << wayBits ? hint : 0,
      faulty: readFault !== 0,
      faultyBeat: readFault >> 2,
    };
    const record = this.recordOf(step, batch.line[index], address, ++this.accesses, readFault);
    // A lost write leaves memory other than the program found it.
    const { faults, resetEvery } = this.options;
    if (bytes && !write && !faults && !resetEvery) record.traced = Uint8Array.from(bytes);
    this.playRecord(record);
  }

  /** Plays a record of the trace, which a reset may cut short. */
  private playRecord(record: BenchRecord): void {
    const dueFor = this.injector.resetDueFor();
    // What is counted after the last mark goes unchecked at a reset.
    if (dueFor === 1) this.mark();
    if (dueFor > 0) this.mainMemory.checkpoint();
    const transactions = this.offer(record);
    const interruption = dueFor > 0 && interruptionOf(record.step, transactions);
    if (interruption && this.injector.interrupts(interruption)) {
      this.reset(record, [...transactions, ...this.predictor.drain()]);
    } else {
      this.follow(transactions);
    }
  }

  private offer(record: BenchRecord): Transaction[] {
    record.endedWindows = this.endedWindows;
    this.endedWindows = undefined;
    this.offered = record;
    return this.predictor.feed(record.step);
  }

  /** Takes back all that the model did from some cycle after this record's acceptance, and starts it afresh. */
  private reset(record: BenchRecord, transactions: Transaction[]): void {
    const { mainMemory, flatMemory } = this;
    const { step } = record;
    const accepted = transactions.find(({ kind }) => kind === "accept") as Transaction;
    const finished = transactions.findLast((one) =>
      step.kind === "access" ? one.kind === "response" && one.step === step : one.kind === "retire",
    ) as Transaction;
    record.cut = 1 + this.injector.below(finished.cycle - accepted.cycle);
    const cut = accepted.cycle + record.cut;
    const kept = transactions.filter(({ cycle }) => cycle < cut);
    mainMemory.rollBack();
    for (const one of kept) {
      if (one.kind === "writeback" || one.kind === "store")
        mainMemory.write(one.address, one.data, one.strobes);
    }
    this.follow(kept);
    for (const cutShort of this.unanswered.splice(0)) this.noteRisk(cutShort);
    this.unretired.length = 0;
    flatMemory.lose(undefined, mainMemory);
    this.listener({ kind: "reset", cycle: cut }, record);
    this.resets++;
    this.nextId = 0;
    this.predictor = this.freshPredictor();
    this.endedWindows = [];
  }

  private follow(transactions: Transaction[]): void {
    for (const one of transactions) {
      if (one.kind === "accept") this.listener(one, this.accept());
      else if (one.kind === "retire") this.listener(one, this.retire());
      else if (one.kind === "response") this.listener(one, this.respond(one));
      else this.listener(one, this.transfer(one));
    }
  }

  private accept(): BenchRecord {
    const record = this.offered as BenchRecord;
    this.newest = record;
    this.unretired.push(record);
    if (record.step.kind !== "access") return record;
    record.id = this.nextId++ & ((1 << this.design.config.idBits) - 1);
    this.unanswered.push(record);
    this.takeEffect(record);
    return record;
  }

  /** Accesses take effect on the flat memory in the order of their acceptance. */
  private takeEffect(record: BenchRecord): void {
    const { write, address, data, strobes } = record.step as AccessStep<Pieces>;
    if (!write || this.options.faults) record.flatData = this.flatMemory.readWord(address);
    if (write) this.flatMemory.writeWord(address, data, strobes);
    if (record.traced) {
      const first = pieceOf(record.address ?? zero, 0) & (this.design.wordBytes - 1);
      record.flatData = withBytes([...record.flatData], first, record.traced);
    }
  }

  private retire(): BenchRecord {
    const record = remove(this.unretired, 0);
    const { step } = record;
    if (step.kind === "invalidate") this.flatMemory.lose(step.address, this.mainMemory);
    else if (step.kind === "flush" || step.kind === "clean") this.flatMemory.save(step.address);
    return record;
  }

  private respond({ step, failed }: Response): BenchRecord {
    const { unanswered } = this;
    let place = 0;
    while (unanswered[place].step !== step) place++;
    const { write } = step as AccessStep<Pieces>;
    if (failed && write) this.takeBack(place);
    const record = remove(unanswered, place);
    if (failed || write) record.flatData = zero;
    record.fails ||= failed;
    this.noteRisk(record);
    return record;
  }

  /** A write whose refill failed changes nothing, so the accesses after it take effect again without it. */
  private takeBack(place: number): void {
    const records = this.unanswered.slice(place);
    for (const { step, flatData } of records.toReversed()) {
      if (step.kind === "access" && step.write)
        this.flatMemory.writeWord(step.address, flatData, step.strobes);
    }
    for (const record of records.slice(1)) this.takeEffect(record);
  }

  private noteRisk({ step, stored }: BenchRecord): void {
    if (step.kind === "access" && step.write && !stored) this.flatMemory.risk(step.address);
  }

  /** A refill or a store belongs to the access to its line that is in the engine. Others go to the newest record. */
  private transfer({ kind, address }: Transfer): BenchRecord {
    const { config, lineBytes, overlaps } = this.design;
    const newest = this.newest as BenchRecord;
    // What leaves a write buffer may be older than the last write to its line, and has had its response.
    if (kind !== "read" && config.writeBuffer > 0) return newest;
    const line = toPieces(address);
    if (kind === "writeback") {
      this.flatMemory.save(line);
      return newest;
    }
    const owner = this.unretired.find(
      ({ address: own }) => own && (own[0] & -lineBytes) === line[0] && own[1] === pieceOf(line, 1),
    );
    if (!owner) return newest;
    owner.stored = kind === "store";
    // An error follows from what the bench does, unless the response can come before it.
    owner.fails ||= (owner.stored ? owner.writeFault : overlaps ? 0 : owner.readFault) !== 0;
    return owner;
  }
}
