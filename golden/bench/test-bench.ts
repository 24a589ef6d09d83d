import type { Access, ModelParts } from "../../src/common/model.js";
import type { Activity } from "../../src/contracts/activity.js";
import type { Blueprint } from "../../src/contracts/technique.js";
import type { Command } from "../cache/arbiter.js";
import { Cache } from "../cache/cache.js";
import type { CacheOptions } from "../cache/context.js";
import { newAccess, newPort } from "../engine/port.js";
import { Scheduler } from "../engine/scheduler.js";
import { MainMemory } from "./main-memory.js";
import { Requester } from "./requester.js";

/** One cache between a requester and main memory. Between records it stands where the requester wants the next. */
export class TestBench {
  readonly scheduler = new Scheduler();
  readonly memory: MainMemory;
  readonly cache: Cache;
  readonly requester: Requester;
  /** Whether nothing is left of a record when the next is given. */
  readonly isSerial: boolean;
  /** Used in rotation, and more than can be in flight. */
  private readonly blanks: Access[];
  private nextBlank = 0;

  constructor(design: Blueprint, options: CacheOptions = {}, parts?: ModelParts) {
    const port = newPort();
    this.memory = new MainMemory(design, this.scheduler, port);
    this.cache = new Cache(design, this.scheduler, port, options, parts);
    this.requester = new Requester(this.scheduler, this.cache, options.stalls);
    if (this.cache.parts.memoryBus === undefined) this.memory.stalls = options.stalls;
    this.isSerial = this.cache.overlap === undefined && this.requester.runAhead === undefined;
    const length = this.isSerial ? 1 : 2 * design.config.missesInFlight + 3;
    this.blanks = Array.from({ length }, () => newAccess(design));
  }

  /** For the next record to be written into. */
  blankAccess(): Access {
    if (++this.nextBlank === this.blanks.length) this.nextBlank = 0;
    return this.blanks[this.nextBlank];
  }

  /** Since the last mark. */
  get cycles(): number {
    return this.scheduler.now + 1 - this.requester.windowStart;
  }

  access(access: Access, gap: number): void {
    this.requester.issue(access, gap);
    this.scheduler.run(this.requester);
  }

  command(command: Command, gap: number): void {
    this.requester.issueCommand(command, gap);
    this.scheduler.run(this.requester);
  }

  /** Runs until every request has had its response. */
  awaitResponses(): void {
    const { requester } = this;
    this.scheduler.run({
      get isBusy() {
        return requester.unanswered > 0;
      },
    });
  }

  /** Runs on from there to the last cycle of a window. */
  drain(): void {
    if (this.isSerial) return;
    this.awaitResponses();
    this.scheduler.finishCycle();
    while (this.cache.path.design.overlaps && !this.cache.isIdle) this.scheduler.nextCycle();
  }

  /** The activity since the last lap or mark. */
  lap(): Activity {
    // Where work overlaps, the next record can still bear on this cycle.
    if (this.isSerial) this.scheduler.finishCycle();
    return this.cache.path.counters.closeWindow(this.scheduler.now + 1);
  }

  /** A lap that also ends the window, so that the next record waits for the next cycle. */
  mark(): Activity {
    this.drain();
    this.requester.windowStart = this.scheduler.now + 1;
    return this.lap();
  }
}
