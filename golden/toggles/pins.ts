import type { Design } from "../../src/config/design.js";
import type { Clock } from "../core/clock.js";
import type { Lines } from "../core/lines.js";
import { EventPins } from "./event-pins.js";
import { MemoryPins } from "./memory-pins.js";
import { RequestPins } from "./request-pins.js";
import { Signals, type Toggles } from "./signal.js";
import { SramPins } from "./sram-pins.js";

/** Estimates the toggles of the cache's ports and of its SRAMs' pins. */
export class Pins {
  readonly events: EventPins;
  readonly requests: RequestPins;
  /** The pins of an AXI port are not estimated. */
  readonly memory: MemoryPins | undefined;
  readonly srams: SramPins;
  private readonly signals = new Signals();

  constructor(
    design: Design,
    private readonly clock: Clock,
    lines: Lines,
  ) {
    const { signals } = this;
    signals.add("rst_ni", 1, 1);
    this.events = new EventPins(design, clock, signals);
    this.requests = new RequestPins(design, clock, this.events, signals);
    this.memory = design.config.memoryPort === "native" ? new MemoryPins(design, clock, signals) : undefined;
    this.srams = new SramPins(design, clock, lines, signals);
  }

  /** Ends a window of this many cycles with the clock's. */
  closeWindow(cycles: number): Toggles[] {
    const end = this.clock.now + 1;
    this.requests.awaitRecord(end, true);
    return [{ name: "clk_i", bits: 1, toggles: 2 * cycles }, ...this.signals.closeWindow(end)];
  }
}
