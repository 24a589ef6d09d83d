import type { Design } from "../../src/config/design.js";
import type { Clock } from "./clock.js";
import type { Ledger } from "./ledger.js";
import type { Lines } from "./lines.js";
import type { CarriedLine, Registers } from "./registers.js";
import type { Request } from "./request.js";
import type { Lookup, Placement, Power, ProbeBuffer, Replacement } from "./seams.js";
import type { EventWatcher } from "./watchers.js";

/** The way to memory. Each call starts in the clock's cycle and leaves it at the cycle after its step. */
export interface MemoryPort {
  /** Asks for a line, and goes on without waiting for it. */
  fetch(line: CarriedLine): void;
  /** Waits until the line that was last asked for is in its register. */
  awaitLine(): void;
  writeBack(line: CarriedLine): void;
  store(request: Request): void;
}

/** All that the steps of the core work with. A technique that a cache lacks is undefined. */
export interface Parts {
  readonly design: Design;
  readonly clock: Clock;
  readonly ledger: Ledger;
  readonly lines: Lines;
  readonly registers: Registers;
  readonly memory: MemoryPort;
  readonly lookup: Lookup;
  readonly buffer: ProbeBuffer | undefined;
  readonly placement: Placement;
  readonly replacement: Replacement;
  readonly power: Power | undefined;
  readonly events: EventWatcher | undefined;
}
