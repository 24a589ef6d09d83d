import type { Design } from "../../src/config/design.js";
import type { Clock } from "./clock.js";
import type { Controllers } from "./controllers.js";
import type { Followers } from "./followers.js";
import type { Ledger } from "./ledger.js";
import type { Lines } from "./lines.js";
import type { CarriedLine, Registers } from "./registers.js";
import type { Request } from "./request.js";
import type {
  LineLatch,
  Lookup,
  MissHistory,
  Placement,
  ProbeBuffer,
  Replacement,
  Reserve,
  RowPower,
  Sleepers,
} from "./seams.js";
import type { SetIndex } from "./set-index.js";
import type { EventWatcher } from "./watchers.js";

/** The way to memory. Each call starts in the clock's cycle and leaves it at the cycle after its step. */
export interface MemoryPort {
  /** How long a store lasts with no stalls. */
  readonly storeCycles: number;
  /** Asks for a line, and goes on without waiting for it. */
  fetch(line: CarriedLine): void;
  /** Waits until the line that was last asked for is in its register. */
  awaitLine(): void;
  writeBack(line: CarriedLine): void;
  store(request: Request): void;
}

/** What any technique may build on. */
export interface Basics {
  readonly design: Design;
  readonly clock: Clock;
  readonly ledger: Ledger;
  readonly lines: Lines;
  readonly index: SetIndex;
  readonly followers: Followers;
  readonly controllers: Controllers;
}

/** All that the steps of the core work with. A technique that a cache lacks is undefined. */
export interface Parts extends Basics {
  readonly registers: Registers;
  readonly memory: MemoryPort;
  readonly lookup: Lookup;
  /** Where a command for one line looks: in the same sets, but narrowed only by a directory. */
  readonly commandLookup: Lookup;
  readonly buffer: ProbeBuffer | undefined;
  readonly latch: LineLatch | undefined;
  readonly reserve: Reserve | undefined;
  readonly placement: Placement;
  readonly replacement: Replacement;
  readonly sleepers: Sleepers | undefined;
  readonly rows: RowPower | undefined;
  readonly history: MissHistory | undefined;
  readonly events: EventWatcher | undefined;
}
