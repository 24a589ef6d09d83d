import type { Activity } from "../src/contracts/activity.js";
import type { Bench } from "./bench.js";
import { ExpectedFinish, ExpectedTransfer } from "./compare.js";
import { type Difference, type Mismatch, mismatch } from "./difference.js";
import type { Log } from "./log.js";
import { activityMismatch, inOrderOf } from "./meters.js";
import { Expected, Scoreboard } from "./scoreboard.js";
import type { BenchRecord, BenchTransaction } from "./script.js";

/** By the pins that say that it is a write, and that it is a write-back. */
const transferKinds = ["read", undefined, "store", "writeback"];

const [acceptTag, responseTag, doneTag] = ["@a ", "@r ", "@done "].map((tag) => Buffer.from(tag));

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
  private readonly responses = new Scoreboard(() => new ExpectedFinish(this.bench.wordBytes));
  private readonly commands = new Scoreboard(() => new ExpectedFinish(0));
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
      case "finish": {
        const board = record.step.kind === "access" ? this.responses : this.commands;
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
    if (log.skip(acceptTag)) this.accept(log);
    else if (log.skip(responseTag)) this.respond(log);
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
    return earliest<Scoreboard<Expected>>(this.responses, this.commands, this.resets, this.requests);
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

  /** Takes the head of a scoreboard, for a line of the log that starts with its cycle. */
  private take<Entry extends Expected>(board: Scoreboard<Entry>, log: Log, what: string): Entry | undefined {
    this.cycle = log.number(16);
    const expected = board.pop();
    if (!expected) this.fail({ what, expected: "none", got: "one" });
    return expected;
  }

  /**
   * Fails on whatever should have come before this. Causes come before their effects, so a transfer that was
   * left out is reported in place of what its absence brings forward.
   */
  private failOverdue({ time }: Expected): void {
    const { reads, writes, requests, responses, commands } = this;
    if (reads.due < time || writes.due < time) {
      const missing = earliest(reads, writes).head as ExpectedTransfer;
      this.fail(mismatch("memory transfer", missing.describe(), "none"), missing);
    }
    const now = Math.min(time, this.epoch + this.cycle);
    if (requests.due < now || responses.due < now || commands.due < now) {
      const board = this.nextToEnd();
      this.fail(
        mismatch(board === requests ? "accept cycle" : "finish cycle", board.due - this.epoch, "none"),
      );
    }
  }

  private accept(log: Log): void {
    const expected = this.take(this.requests, log, "request");
    if (!expected) return;
    this.fail(mismatch("accept cycle", expected.cycle, this.cycle), expected);
    this.failOverdue(expected);
  }

  private respond(log: Log): void {
    const expected = this.take(this.responses, log, "response");
    if (!expected) return;
    this.fail(expected.outcomeMismatch(log.number(16)), expected);
    this.failOverdue(expected);
    this.fail(expected.responseMismatch(log.number(16), log.pieces()), expected);
    this.finish(expected, log);
  }

  private done(log: Log): void {
    const expected = this.take(this.commands, log, "done_o");
    if (!expected) return;
    this.failOverdue(expected);
    this.fail(expected.modeMismatch(log.pieces()), expected);
    this.finish(expected, log);
    if (!expected.inTrace) this.fail(this.lastContents, expected);
  }

  private finish(expected: ExpectedFinish, log: Log): void {
    this.fail(mismatch("finish cycle", expected.cycle, this.cycle), expected);
    if (this.bench.metered) this.fail(expected.sramMismatch(log.number(16), log.number(16)), expected);
  }

  private transfer([pins, address, strobes, data]: string[]): void {
    const kind = transferKinds[Number.parseInt(pins, 2)] ?? "unknown transfer";
    const board = kind === "read" ? this.reads : this.writes;
    // One that the model makes only after a later request is not the one that was meant.
    const expected = board.due > this.requests.due ? undefined : board.pop();
    if (!expected) {
      this.fail(mismatch("memory transfer", "none", `${kind} of 0x${address}`));
      return;
    }
    this.failOverdue(expected);
    this.fail(expected.mismatch({ cycle: this.cycle, kind, address, strobes, data }), expected);
  }

  private reset(): void {
    const expected = this.resets.pop() as Expected;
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
