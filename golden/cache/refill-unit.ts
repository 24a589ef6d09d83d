import { type Access, Outcome } from "../../src/common/model.js";
import { newAccess } from "../engine/port.js";
import { type Process, Rank } from "../engine/scheduler.js";
import type { Datapath } from "./datapath.js";
import type { Miss, MissRegisters } from "./miss-registers.js";
import type { MissUnit } from "./miss-unit.js";
import { WakeStall } from "./wake-stall.js";

/** Takes the line of the oldest miss register into the arrays, through the miss unit. */
export class RefillUnit {
  private readonly process: Process;
  private readonly wake: WakeStall;
  private readonly request: Access;
  private readonly readsTags: boolean;
  private miss: Miss | undefined = undefined;

  constructor(
    private readonly path: Datapath,
    private readonly registers: MissRegisters,
    private readonly missUnit: MissUnit,
    /** Called in its last cycle. */
    private readonly onDone: () => void,
  ) {
    this.process = path.scheduler.process(this, Rank.Unit);
    this.wake = new WakeStall(path, this.process, true);
    this.request = newAccess(path.design);
    // A placement that goes by the homes of the lines has them from a steering directory, or else from their tags.
    this.readsTags = path.placement.readsVictimTags === true && !path.design.traits.readsByHome;
  }

  start(): void {
    const { path, request } = this;
    const { fill, found } = this.missUnit;
    const miss = this.registers.release();
    if (miss.read.failed) {
      this.onDone();
      return;
    }
    this.miss = miss;
    this.registers.copyOut(miss, fill);
    request.low = fill.low;
    request.high = fill.high;
    path.loadRequest(request);
    path.loadFill(fill);
    path.buffer?.missed?.();
    found.restart(false);
    found.aim(Outcome.Miss, path.index.setOf(request), this.readsTags ? path.lines.allWays : 0);
    this.process.schedule(1, this.startLookup);
  }

  private startLookup(): void {
    this.path.presentSet?.moveTo(this.missUnit.found.set);
    if (this.wake.passes(this.missUnit.found.set, undefined, this.lookUp)) this.lookUp();
  }

  private lookUp(): void {
    const { found } = this.missUnit;
    this.path.narrow(found);
    this.process.schedule(this.path.lookUp(found, this.request), this.result);
  }

  private result(): void {
    this.missUnit.install(this.request, this.lineWritten);
  }

  private readonly lineWritten = (): void => {
    if (this.miss?.waiting.length) this.process.schedule(1, this.answer);
    this.onDone();
  };

  private answer(): void {
    this.registers.answer(this.miss as Miss);
  }
}
