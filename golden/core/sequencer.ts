import type { Activity } from "../../src/result/activity.js";
import type { Maintenance } from "../prediction.js";
import type { Stalls } from "../surroundings/stalls.js";
import type { Accessor } from "./accessor.js";
import type { Clock } from "./clock.js";
import type { Parts } from "./parts.js";
import type { Probe } from "./probe.js";
import type { Request } from "./request.js";
import type { Change, CpuAdapter, ModeStack, Modes } from "./seams.js";
import type { Sweeper } from "./sweeper.js";
import type { PortWatcher } from "./watchers.js";

/** What the sequencer starts, and what can make it wait. */
export interface Units {
  readonly accessor: Accessor;
  readonly sweeper: Sweeper;
  readonly modes: Modes | undefined;
  readonly stack: ModeStack | undefined;
  readonly adapter: CpuAdapter | undefined;
  readonly stalls: Stalls | undefined;
  readonly ports: PortWatcher | undefined;
}

/** A push or a pop asks nothing of the core. */
const noWork = (): Change => ({});

/**
 * Decides in which cycle each record starts, and lets the controllers make their changes between them.
 * Between records the clock stands at the cycle in which the last one finished.
 */
export class Sequencer {
  /** The cycle in which the last record was accepted. */
  accepted = 0;
  /** Whether a request can be accepted in the cycle in which the last record finished. */
  takesRequest = false;
  private readonly clock: Clock;
  private windowStart = 0;

  constructor(
    private readonly parts: Parts,
    private readonly units: Units,
  ) {
    this.clock = parts.clock;
  }

  /** The length of the window so far. */
  get cycles(): number {
    return this.clock.now + 1 - this.windowStart;
  }

  access(request: Request, gap: number): Probe {
    const { accessor, adapter, stalls, ports } = this.units;
    const delay = adapter === undefined ? this.accept(gap) : this.acceptThrough(adapter, request, gap);
    ports?.acceptAccess(request, delay);
    const found = accessor.access(request);
    const stall = stalls === undefined ? 0 : stalls.response.draw();
    this.clock.now += stall;
    this.takesRequest = this.parts.controllers.responded(found.reach);
    ports?.respond(found.reach, stall, this.takesRequest);
    return found;
  }

  /** Of one line, or else of every line. */
  maintain(kind: Maintenance, line: Request | undefined, gap: number): void {
    const { sweeper, ports } = this.units;
    const delay = this.acceptCommand(gap);
    ports?.acceptMaintenance(delay);
    if (line === undefined) sweeper.everyLine(kind);
    else sweeper.oneLine(kind, line);
    ports?.done();
  }

  setMode(mode: number, gap: number): void {
    const { modes, sweeper, ports } = this.units;
    if (modes === undefined) throw new Error("This cache has no modes.");
    const delay = this.acceptCommand(gap);
    ports?.acceptMode(mode, delay);
    if (mode === modes.current || mode < 1 || mode > modes.count) this.clock.now += 1;
    else sweeper.change(() => modes.enter(mode));
    ports?.done();
  }

  /** Pushes this mode of the lookup, or with none pops. */
  switchLookup(mode: number | undefined, gap: number): void {
    const { stack, sweeper, ports } = this.units;
    if (stack === undefined) throw new Error("This cache has no stack of modes.");
    const delay = this.acceptCommand(gap);
    ports?.acceptSwitch(delay);
    if (mode === undefined) stack.pop();
    else stack.push(mode);
    sweeper.change(noWork);
    ports?.done();
  }

  /** Ends the window with the last record, and starts the next. */
  mark(): Activity {
    this.windowStart = this.clock.now + 1;
    this.takesRequest = false;
    return this.parts.ledger.closeWindow(this.windowStart);
  }

  private acceptCommand(gap: number): number {
    this.takesRequest = false;
    return this.accept(this.spaced(gap));
  }

  /** Returns the record's delay: its gap and its stall. */
  private accept(gap: number): number {
    const { clock } = this;
    const { stalls } = this.units;
    const delay = stalls === undefined ? gap : gap + stalls.request.draw();
    if (delay > 0 || !this.takesRequest) this.idleUntil(Math.max(clock.now, this.windowStart) + delay);
    this.accepted = clock.now;
    return delay;
  }

  /** The adapter accepts the access, and offers it to the core from the next cycle. */
  private acceptThrough(adapter: CpuAdapter, request: Request, gap: number): number {
    const delay = this.spaced(gap) + adapter.receive(request);
    this.accepted = Math.max(this.clock.now, this.windowStart) + delay;
    this.idleUntil(this.accepted + 1);
    return delay + 1;
  }

  /** Behind an adapter, a record is not offered until the one before it has finished. */
  private spaced(gap: number): number {
    return gap === 0 && this.units.adapter !== undefined && this.cycles > 0 ? 1 : gap;
  }

  /** Moves to the first idle cycle in which the record is offered and no change is pending. */
  private idleUntil(offered: number): void {
    const { clock } = this;
    clock.now += 1;
    if (this.parts.controllers.isEmpty) clock.now = Math.max(clock.now, offered);
    else this.changeUntil(offered);
  }

  private changeUntil(offered: number): void {
    const { clock, controllers } = this.parts;
    const { sweeper, ports } = this.units;
    for (;;) {
      const controller = controllers.pending();
      if (controller !== undefined) {
        ports?.startPendingChange();
        sweeper.change(() => controller.start());
        ports?.done();
        clock.now += 1;
      } else if (clock.now < offered) {
        clock.now = controllers.idleUntil(offered);
      } else {
        return;
      }
    }
  }
}
