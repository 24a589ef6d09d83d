import type { Access, ModelParts } from "../../src/common/model.js";
import type { Activity } from "../../src/contracts/activity.js";
import type { Blueprint } from "../../src/contracts/technique.js";
import type { Command } from "../cache/arbiter.js";
import { Cache } from "../cache/cache.js";
import type { CacheOptions } from "../cache/context.js";
import { newPort } from "../engine/port.js";
import { Scheduler } from "../engine/scheduler.js";
import { MainMemory } from "./main-memory.js";
import { Requester } from "./requester.js";

/** One cache between a requester and main memory. Between records it stands in the cycle in which the last finished. */
export class TestBench {
  readonly scheduler = new Scheduler();
  readonly memory: MainMemory;
  readonly cache: Cache;
  readonly requester: Requester;

  constructor(design: Blueprint, options: CacheOptions = {}, parts?: ModelParts) {
    const port = newPort();
    this.memory = new MainMemory(design, this.scheduler, port);
    this.cache = new Cache(design, this.scheduler, port, options, parts);
    this.requester = new Requester(this.scheduler, this.cache, options.stalls);
    if (this.cache.parts.memoryBus === undefined) this.memory.stalls = options.stalls;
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

  /** The activity since the last lap or mark. */
  lap(): Activity {
    this.scheduler.finishCycle();
    return this.cache.path.counters.closeWindow(this.scheduler.now + 1);
  }

  /** A lap that also ends the window, so that the next record waits for the next cycle. */
  mark(): Activity {
    this.requester.windowStart = this.scheduler.now + 1;
    return this.lap();
  }
}
