import type { Activity } from "../../src/result/activity.js";
import type { Maintenance } from "../prediction.js";
import type { Stalls } from "../surroundings/stalls.js";
import type { Accessor } from "./accessor.js";
import type { Clock } from "./clock.js";
import type { ModeSwitch } from "./mode-switch.js";
import type { Parts } from "./parts.js";
import type { Probe } from "./probe.js";
import type { Request } from "./request.js";
import { type Controller, noMode } from "./seams.js";
import type { Sweeper } from "./sweeper.js";
import type { PortWatcher } from "./watchers.js";

/** What the sequencer starts, and what can make it wait. */
export interface Units {
  readonly accessor: Accessor;
  readonly sweeper: Sweeper;
  readonly modeSwitch: ModeSwitch | undefined;
  readonly controller: Controller | undefined;
  readonly stalls: Stalls | undefined;
  readonly ports: PortWatcher | undefined;
}

/**
 * Decides in which cycle each record starts, and lets the controller change the mode between them.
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
    const { accessor, controller, stalls, ports } = this.units;
    const delay = this.accept(gap, this.takesRequest);
    ports?.acceptAccess(request, delay);
    const found = accessor.access(request);
    const stall = stalls === undefined ? 0 : stalls.response.draw();
    this.clock.now += stall;
    this.takesRequest = controller === undefined || controller.responded(found.reach);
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
    const { modeSwitch, ports } = this.units;
    if (modeSwitch === undefined) throw new Error("This cache has no modes.");
    const delay = this.acceptCommand(gap);
    ports?.acceptMode(mode, delay);
    modeSwitch.change(mode);
    ports?.done();
  }

  /** Ends the window with the last record, and starts the next. */
  mark(): Activity {
    const { ledger, lines, power } = this.parts;
    const end = this.clock.now + 1;
    const { cycles } = this;
    this.windowStart = end;
    this.takesRequest = false;
    this.units.controller?.closeWindow(end);
    const restOf = power?.closeWindow(end);
    const srams = [lines.tags, lines.data].flatMap((group) => group.closeWindow(cycles, restOf));
    const { counts, arrays } = ledger.closeWindow(cycles);
    return { cycles, counts, arrays: [...srams, ...arrays] };
  }

  private acceptCommand(gap: number): number {
    this.takesRequest = false;
    return this.accept(gap, false);
  }

  /** Returns the record's delay: its gap and its stall. */
  private accept(gap: number, backToBack: boolean): number {
    const { clock } = this;
    const { stalls } = this.units;
    const delay = stalls === undefined ? gap : gap + stalls.request.draw();
    if (delay > 0 || !backToBack) this.idle(delay);
    this.accepted = clock.now;
    return delay;
  }

  /** Moves to the first idle cycle in which the record is offered and no mode is pending. */
  private idle(delay: number): void {
    const { clock } = this;
    const { controller, modeSwitch, ports } = this.units;
    const offered = Math.max(clock.now, this.windowStart) + delay;
    clock.now += 1;
    while (controller !== undefined && modeSwitch !== undefined) {
      const mode = controller.pending();
      if (mode !== noMode) {
        ports?.startPendingMode();
        modeSwitch.change(mode);
        ports?.done();
        clock.now += 1;
      } else if (clock.now < offered) {
        clock.now = Math.min(offered, controller.quietUntil());
      } else {
        return;
      }
    }
    clock.now = Math.max(clock.now, offered);
  }
}
