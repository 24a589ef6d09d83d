import type { PowerPolicy, Step, WayMask } from "../../src/common/model.js";
import { type Process, Rank } from "../engine/scheduler.js";
import type { Datapath } from "./datapath.js";

/** Holds a unit's step back until the rows that it needs are usable. */
export class WakeStall {
  private readonly process: Process;
  private readonly policies: readonly PowerPolicy[];
  private asked = 0;
  private set = 0;
  /** Undefined for a lookup, whose needs each policy states. */
  private ways: WayMask | undefined = undefined;
  private step: Step | undefined = undefined;

  constructor(
    { scheduler, power }: Datapath,
    private readonly unit: Process,
    private readonly forAccess: boolean,
  ) {
    this.process = scheduler.process(this, Rank.Unit);
    this.policies = power;
  }

  /** Whether the step can go ahead at once. If not, it is called when it can. */
  passes(set: number, ways: WayMask | undefined, step: Step): boolean {
    if (this.policies.length === 0) return true;
    this.asked = 0;
    this.set = set;
    this.ways = ways;
    this.step = step;
    return this.askOn();
  }

  private askOn(): boolean {
    const { policies } = this;
    while (this.asked < policies.length) {
      const policy = policies[this.asked++];
      const cycles = policy.wake(this.set, this.ways ?? policy.lookupNeeds ?? 0, this.forAccess);
      if (cycles === 0) continue;
      if (this.asked === policies.length) this.unit.schedule(cycles, this.step as Step);
      else this.process.schedule(cycles, this.resume);
      return false;
    }
    return true;
  }

  private resume(): void {
    if (this.askOn()) this.unit.after(0, this.step as Step);
  }
}
