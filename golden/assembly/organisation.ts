import type { Parts } from "../core/parts.js";
import type { LineLatch, ModeStack, Modes, Reserve, Sleepers } from "../core/seams.js";

/** The techniques that say where lines live, and how they are found. */
export interface Organisation extends Pick<Parts, "lookup" | "commandLookup" | "placement" | "replacement"> {
  readonly latch?: LineLatch;
  readonly reserve?: Reserve;
  readonly sleepers?: Sleepers;
  readonly modes?: Modes;
  readonly stack?: ModeStack;
}
