import type { Activity } from "../src/contracts/activity.js";
import type { Bench } from "./bench.js";
import { ExpectedResponse, ExpectedRetirement, ExpectedTransfer } from "./compare.js";
import { type Difference, type Mismatch, mismatch } from "./difference.js";
import type { Log } from "./log.js";
import { activityMismatch, inOrderOf } from "./meters.js";
import { Expected, Scoreboard } from "./scoreboard.js";
import type { BenchRecord, BenchTransaction } from "./script.js";

/** By the pins that say that it is a write, and that it is a write-back. */
const transferKinds = ["read", undefined, "store", "writeback"];

const [portsTag, doneTag] = ["@p ", "@done "].map((tag) => Buffer.from(tag));

/** The bits that say what has happened in a cycle. */
const [acceptedBit, answeredBit, eventBits] = [0x80, 0x40, 0x3f];

/** The one whose head is due first, or on a tie the first of them. */
function earliest<Board extends Scoreboard<Expected>>(...boards: Board[]): Board {
  return boards.reduce((first, board) => (board.due < first.due ? board : first));
}

/** Reads one simulator's log line by line, and holds each port to its own scoreboard. */
export class Checker {
  difference: Difference | undefined;
  /** What the RTL's meters read in the last window that ended. */
  activity: Activity;
  /** Whether the bench has come to its end, after the last flush. */
  complete = false;

  private readonly requests = new Scoreboard(() => new Expected());
  private readonly responses = new Scoreboard(() => new ExpectedResponse(this.bench.design.wordBytes));
  private readonly events = new Scoreboard(() => new ExpectedRetirement());
  private readonly commands = new Scoreboard(() => new ExpectedRetirement());
  private readonly reads = new Scoreboard(() => new ExpectedTransfer());
  private readonly writes = new Scoreboard(() => new ExpectedTransfer());
  private readonly resets = new Scoreboard(() => new Expected());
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
  fail(found: Mismatch | undefined, culprit?: Expected): void {
    if (!found || this.difference) return;
    const blamed = culprit ?? this.nextToEnd().head;
    this.difference = {
      ...found,
      what: blamed && !blamed.inTrace ? `${found.what}, in the flush after the trace` : found.what,
      ...blamed?.place(),
      cycle: this.cycle,
    };
  }

  private nextToEnd(): Scoreboard<Expected> {
    return earliest<Scoreboard<Expected>>(
      this.responses,
      this.events,
      this.commands,
      this.resets,
      this.requests,
    );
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

  /** The head of a scoreboard, unless the model has it only after a request that is still to be accepted. */
  private take<Entry extends Expected>(
    board: Scoreboard<Entry>,
    what: string,
    got: string,
  ): Entry | undefined {
    const { due } = this.requests;
    const expected = board.due > due && due >= this.epoch + this.cycle ? undefined : board.pop();
    if (!expected) this.fail({ what, expected: "none", got });
    return expected;
  }

  /**
   * Fails on whatever should have come before this. Causes come before their effects, so a transfer that was
   * left out is reported in place of what its absence brings forward.
   */
  private failOverdue({ time }: Expected): void {
    const { reads, writes, requests, responses, events, commands } = this;
    if (reads.due < time || writes.due < time) {
      const missing = earliest(reads, writes).head as ExpectedTransfer;
      this.fail(mismatch("memory transfer", missing.describe(), "none"), missing);
    }
    const now = Math.min(time, this.epoch + this.cycle);
    if (requests.due < now || responses.due < now || events.due < now || commands.due < now) {
      const board = this.nextToEnd();
      const what = board === requests ? "accept" : board === events ? "event pins'" : "finish";
      this.fail(mismatch(`${what} cycle`, board.due - this.epoch, "none"));
    }
  }

  private ports(log: Log): void {
    const { metered, design } = this.bench;
    this.cycle = log.number(16);
    const pins = log.number(16);
    const sramReads = metered ? log.number(16) : 0;
    const sramWrites = metered ? log.number(16) : 0;
    const event = pins & eventBits ? this.take(this.events, "event pins", "high") : undefined;
    if (event) this.fail(event.outcomeMismatch(pins & eventBits), event);
    const response = pins & answeredBit ? this.take(this.responses, "response", "one") : undefined;
    if (response) {
      this.failOverdue(response);
      const id = design.config.idBits > 0 ? log.number(16) : 0;
      this.fail(response.mismatch(id, log.number(16), log.pieces()), response);
      this.checkCycle("finish cycle", response);
    }
    if (event) this.checkCycle("event pins' cycle", event);
    if (event && metered) this.fail(event.sramMismatch(sramReads, sramWrites), event);
    const request = pins & acceptedBit ? this.take(this.requests, "request", "one") : undefined;
    if (request) this.checkCycle("accept cycle", request);
  }

  private checkCycle(what: string, expected: Expected): void {
    if (expected.cycle !== this.cycle) this.fail(mismatch(what, expected.cycle, this.cycle), expected);
    else this.failOverdue(expected);
  }

  private done(log: Log): void {
    this.cycle = log.number(16);
    const expected = this.take(this.commands, "done_o", "high");
    if (!expected) return;
    this.failOverdue(expected);
    this.fail(expected.modeMismatch(log.number(16)), expected);
    this.checkCycle("finish cycle", expected);
    if (this.bench.metered) this.fail(expected.sramMismatch(log.number(16), log.number(16)), expected);
    if (!expected.inTrace) this.fail(this.lastContents, expected);
  }

  private transfer([pins, address, strobes, data]: string[]): void {
    const kind = transferKinds[Number.parseInt(pins, 2)] ?? "unknown transfer";
    const board = kind === "read" ? this.reads : this.writes;
    const expected = this.take(board, "memory transfer", `${kind} of 0x${address}`);
    if (!expected) return;
    this.failOverdue(expected);
    this.fail(expected.mismatch({ cycle: this.cycle, kind, address, strobes, data }), expected);
  }

  private reset(): void {
    const expected = this.resets.pop() as Expected;
    this.cycle = expected.cycle;
    this.failOverdue(expected);
    this.epoch = expected.time;
    this.totals.fill(0);
    this.windowStart = 0;
  }

  private end(): void {
    this.complete = earliest(this.nextToEnd(), this.reads, this.writes).head === undefined;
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
      expected: `${board === this.requests ? "accepted" : "finished"} in cycle ${board.head?.cycle}`,
      got: `still waiting in cycle ${this.cycle}`,
    });
  }
}
