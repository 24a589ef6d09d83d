// What the model tells those who estimate toggles, in ../toggles. They change nothing, and a model
// that is not asked for toggles has none. Each call is about the clock's present cycle.

import type { Patch } from "./patch.js";
import type { Reach } from "./probe.js";
import type { CarriedLine } from "./registers.js";
import type { Request } from "./request.js";
import type { WayMask } from "./way-mask.js";

export interface SramWatcher {
  read(set: number, tagWays: WayMask, dataWays: WayMask): void;
  /** The way holds its new line. */
  put(set: number, way: number): void;
  writeBytes(set: number, way: number, patch: Patch): void;
  /** A sleeping set starts to wake, or sleeps again. */
  wake(set: number, awake: boolean): void;
  /** From the next cycle, the sets below this one are awake and the rest asleep. */
  keepAwake(sets: number): void;
}

/** Each request was first offered in cycle `offered`, and was accepted in the cycle before this. */
export interface MemoryWatcher {
  fetch(offered: number, line: CarriedLine, arrival: number): void;
  writeBack(offered: number, line: CarriedLine): void;
  store(offered: number, request: Request): void;
}

/** A record was `delay` cycles late: its gap and its stall. */
export interface PortWatcher {
  acceptAccess(request: Request, delay: number): void;
  acceptMaintenance(delay: number): void;
  acceptMode(mode: number, delay: number): void;
  /** A push or a pop. */
  acceptSwitch(delay: number): void;
  startPendingChange(): void;
  /** So many changes of two cycles pass, with idle cycles before and after each. */
  skipChanges(changes: number): void;
  /** The response is taken, `stall` cycles after it was first offered. */
  respond(outcome: Reach, stall: number, takesRequest: boolean): void;
  /** A command or a change finishes. */
  done(): void;
}

/** Events that can come in the middle of a record. */
export interface EventWatcher {
  /** An extra probe is one that is not its access's first. */
  probe(reach: Reach, isExtra: boolean): void;
  followUp(cycle: number): void;
  bufferHit(): void;
  /** A change to this different mode starts. */
  modeChange(mode: number): void;
  demotion(): void;
}
