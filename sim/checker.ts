import type { Activity } from "../src/result/activity.js";
import { Backlog } from "./backlog.js";
import type { Bench } from "./bench.js";
import { finishMismatch, missingTransfer, sramMismatch, transferMismatch } from "./compare.js";
import { type Difference, hex, hexMismatch, type Mismatch } from "./difference.js";
import type { Expectation } from "./expectation.js";
import type { FlatMemory } from "./flat-memory.js";
import type { Log } from "./log.js";
import type { SparseMemory } from "./memory.js";
import { activityMismatch, inOrderOf } from "./meters.js";
import { brokenRule } from "./rules.js";
import type { Cue } from "./script.js";

/** By the pins that say that it is a write, and that it is a write-back. */
const transferKinds = ["read", undefined, "store", "writeback"];

const finishTag = Buffer.from("@finish ");

/** Reads one simulator's log line by line, and holds it against the cues that the simulator was sent. */
export class Checker {
  difference: Difference | undefined;
  /** What the RTL's meters read in the last window that ended. */
  activity: Activity;
  /** Whether the bench has come to its end, after the last flush. */
  complete = false;

  private readonly backlog: Backlog;
  private transfers = 0;
  private cycle = 0;
  private totals: number[];
  private windowStart = 0;

  /** `memory` takes the RTL's own writes, and must end up equal to `flatMemory`. */
  constructor(
    private readonly bench: Bench,
    private readonly memory: SparseMemory,
    private readonly flatMemory: FlatMemory,
  ) {
    this.backlog = new Backlog(bench.wordBytes);
    this.totals = new Array(bench.meters.tallies).fill(0);
    this.activity = bench.meters.activity(0, this.totals);
  }

  expect(cue: Cue): void {
    if (!this.difference) this.backlog.add(cue);
  }

  /** Takes the line that the simulator's output is at, and says whether it was one of the bench's. */
  read(log: Log): boolean {
    if (this.difference || this.complete) return true;
    if (!log.skip(finishTag)) return this.readText(log.text());
    this.finish(log);
    return true;
  }

  /** The other lines are few enough to be made into strings. */
  private readText(line: string): boolean {
    if (line.startsWith("SRAM error:")) {
      this.cycle = Math.max(this.cycle, this.backlog.first?.accepted ?? 0);
      this.fail({ what: "SRAM access", expected: "no touch while asleep", got: line });
      return true;
    }
    if (!line.startsWith("@")) return false;
    const words = line.split(" ");
    const kind = words[0];
    const fields = words.slice(2);
    this.cycle = Number(words[1]);
    if (kind === "@transfer") this.transfer(fields);
    else if (kind === "@totals") this.endWindows(fields);
    else if (kind === "@broken") this.fail(brokenRule(fields.join(" ").trim()));
    else if (kind === "@reset") this.reset();
    else if (kind === "@register") this.register(fields);
    else if (kind === "@end") this.complete = this.backlog.first === undefined;
    else if (kind === "@unknown") this.unknown(fields[0]);
    else if (kind === "@hung") this.hung(fields[0] === "1");
    return true;
  }

  /** Records a mismatch at the step under way, unless there is a difference already. */
  fail(found: Mismatch | undefined): void {
    if (!found || this.difference) return;
    const { first } = this.backlog;
    this.difference = {
      ...found,
      what: first && !first.inTrace ? `${found.what}, in the flush after the trace` : found.what,
      ...first?.place(),
      cycle: this.cycle,
    };
  }

  /** Of the step under way. */
  private get expected(): Expectation {
    const { first } = this.backlog;
    if (!first) throw new Error("The bench logged a record that it was never sent.");
    return first;
  }

  private transfer([pins, address, strobes, data]: string[]): void {
    const kind = transferKinds[Number.parseInt(pins, 2)] ?? "unknown transfer";
    const expected = this.backlog.first?.transfers[this.transfers++];
    this.fail(transferMismatch(expected, { cycle: this.cycle, kind, address, strobes, data }));
    if (this.difference || !expected) return;
    // What was logged has just been found equal to what was expected, which needs no parsing.
    const line = expected.address;
    if (kind !== "read") this.memory.write(line, expected.data, expected.strobes);
    // The bench answers with the model's line, which is only fair if the RTL's memory holds the same.
    else if (this.memory.read(line) !== expected.data) this.fail(this.lineMismatch(line, expected.data));
  }

  private finish(log: Log): void {
    const { expected } = this;
    const logged = {
      finished: log.number(10),
      accepted: log.number(10),
      events: log.number(2),
      status: log.number(16),
      value: log.pieces(),
    };
    this.cycle = logged.finished;
    this.fail(finishMismatch(expected, logged, this.transfers));
    if (this.bench.metered) this.fail(sramMismatch(expected, log.number(10), log.number(10)));
    if (!expected.inTrace) {
      const address = this.flatMemory.differsFrom(this.memory);
      if (address !== undefined) this.fail(this.lineMismatch(address, this.flatMemory.readLine(address)));
    }
    this.nextCue();
  }

  private reset(): void {
    this.fail(missingTransfer(this.expected, this.transfers));
    this.totals.fill(0);
    this.windowStart = 0;
    this.nextCue();
  }

  private nextCue(): void {
    this.transfers = 0;
    this.backlog.dropFirst();
  }

  private lineMismatch(address: bigint, expected: bigint): Mismatch | undefined {
    return hexMismatch(`memory at ${hex(address)}`, expected, this.memory.read(address).toString(16));
  }

  private endWindows(fields: string[]): void {
    const totals = fields.map((digits) => Number(`0x${digits}`));
    for (const expected of this.expected.endedWindows ?? []) {
      const grown = totals.map((total, index) => total - this.totals[index]);
      this.activity = inOrderOf(expected, this.bench.meters.activity(this.cycle - this.windowStart, grown));
      this.totals = totals;
      this.windowStart = this.cycle;
      const found = activityMismatch(expected, this.activity);
      if (found) this.difference ??= { ...found, cycle: Math.max(0, this.cycle - 1) };
    }
  }

  private register([index, expected, got]: string[]): void {
    const number = Number.parseInt(index, 16);
    const name = this.bench.registers.find((register) => register.index === number)?.name ?? number;
    this.fail({ what: `register ${name}`, expected: `0x${expected}`, got: `0x${got}` });
  }

  private unknown(bits: string): void {
    const pins = this.bench.controls.filter((_, index) => !"01".includes(bits[index]));
    this.fail({ what: pins.join(", "), expected: "0 or 1", got: "X" });
  }

  private hung(accepted: boolean): void {
    const { expected } = this;
    this.fail({
      what: "hang",
      expected: accepted
        ? `finished in cycle ${expected.finished}`
        : `accepted in cycle ${expected.accepted}`,
      got: `still waiting in cycle ${this.cycle}`,
    });
  }
}
