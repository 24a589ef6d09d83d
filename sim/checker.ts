import type { Activity } from "../src/contracts/activity.js";
import type { Bench } from "./bench.js";
import { ExpectedResponse, ExpectedRetirement, ExpectedTransfer } from "./compare.js";
import { type Difference, type Mismatch, mismatch } from "./difference.js";
import type { Log } from "./log.js";
import { activityMismatch, inOrderOf } from "./meters.js";
import { Scoreboard } from "./scoreboard.js";
import type { BenchRecord, BenchTransaction } from "./script.js";

/** By the pins that say that it is a write, and that it is a write-back. */
const transferKinds = ["read", undefined, "store", "writeback"];

const [portsTag, doneTag] = ["@p ", "@done "].map((tag) => Buffer.from(tag));

/** The bits that say what has happened in a cycle. */
const [acceptedBit, answeredBit, eventBits] = [0x80, 0x40, 0x3f];

/** The one that is due first, or on a tie the first of them. */
function earliest<Board extends Scoreboard<unknown>>(...boards: Board[]): Board {
  return boards.reduce((first, board) => (board.due < first.due ? board : first));
}

/** Reads one simulator's log line by line, and holds each port to its own scoreboard. */
export class Checker {
  difference: Difference | undefined;
  /** What the RTL's meters read in the last window that ended. */
  activity: Activity;
  /** Whether the bench has come to its end, after the last flush. */
  complete = false;

  private readonly requests = new Scoreboard(() => undefined);
  private readonly responses = new Scoreboard(() => new ExpectedResponse(this.bench.design.wordBytes));
  private readonly events = new Scoreboard(() => new ExpectedRetirement());
  private readonly commands = new Scoreboard(() => new ExpectedRetirement());
  private readonly reads = new Scoreboard(() => new ExpectedTransfer());
  private readonly writes = new Scoreboard(() => new ExpectedTransfer());
  private readonly resets = new Scoreboard(() => undefined);
  /** For each time that the meters are read, the model's activity in the windows that have ended. */
  private readonly windows: Activity[][] = [];
  /** How memory differs from the flat memory after the last flush, if the model's transfers are the RTL's. */
  private lastContents: Mismatch | undefined;
  /** The time of cycle 0 after the latest reset that is expected, and after the latest that was logged. */
  private expectedEpoch = 0;
  private epoch = 0;
  private cycle = 0;
  private totals: number[];
  private windowStart = 0;

  constructor(private readonly bench: Bench) {
    this.totals = new Array(bench.meters.tallies).fill(0);
    this.activity = bench.meters.activity(0, this.totals);
  }

  expect(transaction: BenchTransaction, record: BenchRecord): void {
    if (this.difference) return;
    const { cycle } = transaction;
    const time = this.expectedEpoch + cycle;
    switch (transaction.kind) {
      case "accept":
        this.requests.push(cycle, time, record);
        if (record.endedWindows) this.windows.push(record.endedWindows);
        break;
      case "response":
        this.responses.push(cycle, time, record).copy(transaction, record);
        break;
      case "retire": {
        const board = record.step.kind === "access" ? this.events : this.commands;
        board.push(cycle, time, record).copy(transaction, record);
        break;
      }
      case "reset":
        this.resets.push(cycle, time, record);
        this.expectedEpoch = time;
        break;
      case "end":
        this.lastContents = transaction.contents;
        break;
      default:
        (transaction.kind === "read" ? this.reads : this.writes).push(cycle, time, record).transfer =
          transaction;
    }
  }

  /** Takes the line that the simulator's output is at, and says whether it was one of the bench's. */
  read(log: Log): boolean {
    if (this.difference || this.complete) return true;
    if (log.skip(portsTag)) this.ports(log);
    else if (log.skip(doneTag)) this.done(log);
    else return this.readText(log.text());
    return true;
  }

  /** Records a mismatch, unless there is a difference already. By default it blames the record that ends next. */
  fail(found: Mismatch | undefined, taken?: Scoreboard<unknown>): void {
    if (!found || this.difference) return;
    const board = taken ?? this.nextToEnd();
    const place = taken || board.pop() ? board.place() : undefined;
    this.difference = {
      ...found,
      what: place && place.line === undefined ? `${found.what}, in the flush after the trace` : found.what,
      ...place,
      cycle: this.cycle,
    };
  }

  private nextToEnd(): Scoreboard<unknown> {
    const { responses, events, commands, resets, requests } = this;
    return earliest<Scoreboard<unknown>>(responses, events, commands, resets, requests);
  }

  /** The other lines are few enough to be made into strings. */
  private readText(line: string): boolean {
    if (line.startsWith("SRAM error:")) {
      this.fail({ what: "SRAM access", expected: "no touch while asleep", got: line });
      return true;
    }
    if (!line.startsWith("@")) return false;
    const [kind, cycle, ...fields] = line.trim().split(/ +/);
    this.cycle = Number(cycle);
    if (kind === "@transfer") this.transfer(fields);
    else if (kind === "@totals") this.endWindows(fields);
    else if (kind === "@broken") this.broken(fields);
    else if (kind === "@differs") this.fail(mismatch(fields.slice(2).join(" "), fields[0], fields[1]));
    else if (kind === "@reset") this.reset();
    else if (kind === "@end") this.end();
    else if (kind === "@unknown") this.unknown(fields[0]);
    else if (kind === "@hung") this.hung();
    return true;
  }

  /** Takes a port's next transaction, unless the model has it only after a request that is still to be accepted. */
  private take(board: Scoreboard<unknown>, what: string, got: string): boolean {
    const { due } = this.requests;
    if ((board.due <= due || due < this.epoch + this.cycle) && board.pop()) return true;
    this.fail({ what, expected: "none", got });
    return false;
  }

  /**
   * Fails on whatever should have come before the transaction that was taken. Causes come before their effects,
   * so a transfer that was left out is reported in place of what its absence brings forward.
   */
  private failOverdue({ time }: Scoreboard<unknown>): void {
    const { reads, writes, requests, responses, events, commands } = this;
    if (reads.due < time || writes.due < time) {
      const missing = earliest(reads, writes);
      missing.pop();
      this.fail(mismatch("memory transfer", missing.details.describe(), "none"), missing);
    }
    const now = Math.min(time, this.epoch + this.cycle);
    if (requests.due < now || responses.due < now || events.due < now || commands.due < now) {
      const board = this.nextToEnd();
      const what = board === requests ? "accept" : board === events ? "event pins'" : "finish";
      this.fail(mismatch(`${what} cycle`, board.due - this.epoch, "none"));
    }
  }

  private ports(log: Log): void {
    const { requests, responses, events } = this;
    const { metered, design } = this.bench;
    this.cycle = log.number(16);
    const pins = log.number(16);
    const sramReads = metered ? log.number(16) : 0;
    const sramWrites = metered ? log.number(16) : 0;
    const retires = (pins & eventBits) !== 0 && this.take(events, "event pins", "high");
    if (retires) this.fail(events.details.outcomeMismatch(pins & eventBits), events);
    if (pins & answeredBit && this.take(responses, "response", "one")) {
      this.failOverdue(responses);
      const id = design.config.idBits > 0 ? log.number(16) : 0;
      this.fail(responses.details.mismatch(id, log.number(16), log.pieces()), responses);
      this.checkCycle("finish cycle", responses);
    }
    if (retires) this.checkCycle("event pins' cycle", events);
    if (retires && metered) this.fail(events.details.sramMismatch(sramReads, sramWrites), events);
    if (pins & acceptedBit && this.take(requests, "request", "one"))
      this.checkCycle("accept cycle", requests);
  }

  private checkCycle(what: string, taken: Scoreboard<unknown>): void {
    if (taken.cycle !== this.cycle) this.fail(mismatch(what, taken.cycle, this.cycle), taken);
    else this.failOverdue(taken);
  }

  private done(log: Log): void {
    const { commands } = this;
    this.cycle = log.number(16);
    if (!this.take(commands, "done_o", "high")) return;
    const { details } = commands;
    this.failOverdue(commands);
    this.fail(details.modeMismatch(log.number(16)), commands);
    this.checkCycle("finish cycle", commands);
    if (this.bench.metered) this.fail(details.sramMismatch(log.number(16), log.number(16)), commands);
    if (commands.place().line === undefined) this.fail(this.lastContents, commands);
  }

  private transfer([pins, address, strobes, data]: string[]): void {
    const kind = transferKinds[Number.parseInt(pins, 2)] ?? "unknown transfer";
    const board = kind === "read" ? this.reads : this.writes;
    if (!this.take(board, "memory transfer", `${kind} of 0x${address}`)) return;
    this.failOverdue(board);
    this.fail(board.details.mismatch({ cycle: this.cycle, kind, address, strobes, data }), board);
  }

  private reset(): void {
    const { resets } = this;
    resets.pop();
    this.cycle = resets.cycle;
    this.failOverdue(resets);
    this.epoch = resets.time;
    this.totals.fill(0);
    this.windowStart = 0;
  }

  private end(): void {
    this.complete = earliest(this.nextToEnd(), this.reads, this.writes).due === Number.POSITIVE_INFINITY;
  }

  private endWindows(fields: string[]): void {
    const totals = fields.map((digits) => Number(`0x${digits}`));
    for (const expected of this.windows.shift() ?? []) {
      const grown = totals.map((total, index) => total - this.totals[index]);
      this.activity = inOrderOf(expected, this.bench.meters.activity(this.cycle - this.windowStart, grown));
      this.totals = totals;
      this.windowStart = this.cycle;
      const found = activityMismatch(expected, this.activity);
      if (found) this.difference ??= { ...found, cycle: Math.max(0, this.cycle - 1) };
    }
  }

  private broken([rule, ...culprit]: string[]): void {
    const [what, expected, got] = this.bench.rules[rule] ?? [`${rule} $`, "a rule that holds", "one broken"];
    this.fail({ what: what.replace("$", culprit.join(" ")).trim(), expected, got });
  }

  private unknown(bits: string): void {
    const pins = this.bench.controls.filter((_, index) => !"01".includes(bits[index]));
    this.fail({ what: pins.join(", "), expected: "0 or 1", got: "X" });
  }

  private hung(): void {
    const board = this.nextToEnd();
    this.fail({
      what: "hang",
      expected: `${board === this.requests ? "accepted" : "finished"} in cycle ${board.due - this.epoch}`,
      got: `still waiting in cycle ${this.cycle}`,
    });
  }
}
