import type { Design } from "../src/config/design.js";
import { leakageOf } from "./assembly/leakage.js";
import { variableLevelCache } from "./assembly/levels.js";
import { ordinaryCache } from "./assembly/ordinary.js";
import { Accessor } from "./core/accessor.js";
import { Clock } from "./core/clock.js";
import { Controllers } from "./core/controllers.js";
import { Followers } from "./core/followers.js";
import { Gate } from "./core/gate.js";
import { Ledger } from "./core/ledger.js";
import { Lines } from "./core/lines.js";
import { Mover } from "./core/mover.js";
import type { Basics, Parts } from "./core/parts.js";
import { Prober } from "./core/prober.js";
import { Registers } from "./core/registers.js";
import type { Modes } from "./core/seams.js";
import { Sequencer } from "./core/sequencer.js";
import { SetIndex } from "./core/set-index.js";
import { Sweeper } from "./core/sweeper.js";
import { LinePort, type MemoryListener } from "./surroundings/line-port.js";
import type { Stalls } from "./surroundings/stalls.js";
import { LineBuffer } from "./techniques/buffers/line-buffer.js";
import { SetBuffer } from "./techniques/buffers/set-buffer.js";
import { Axi4LiteCpu } from "./techniques/buses/axi4-lite-cpu.js";
import { Axi4Memory } from "./techniques/buses/axi4-memory.js";
import { countEvents } from "./techniques/buses/control-port.js";
import { Pins } from "./toggles/pins.js";

export interface Model {
  readonly parts: Parts;
  readonly gate: Gate;
  readonly accessor: Accessor;
  readonly sweeper: Sweeper;
  readonly sequencer: Sequencer;
  readonly modes: Modes | undefined;
  readonly pins: Pins | undefined;
}

export interface Surroundings {
  readonly stalls?: Stalls;
  readonly listener?: MemoryListener;
  /** If so, the listener must fill each line that is read. */
  readonly carriesData?: boolean;
  /** Whether to count flips and toggles, which needs data. */
  readonly toggles?: boolean;
}

function basicsOf(design: Design, { carriesData = false, toggles = false }: Surroundings): Basics {
  const ledger = new Ledger(design, toggles);
  return {
    design,
    clock: new Clock(),
    ledger,
    lines: new Lines(design, ledger, carriesData),
    index: new SetIndex(design.sets),
    followers: new Followers(),
    controllers: new Controllers(),
  };
}

/** Builds the model of a design. Only this file and ./assembly turn a configuration into techniques. */
export function assemble(design: Design, surroundings: Surroundings = {}): Model {
  const { config } = design;
  const { stalls, listener, toggles } = surroundings;
  const basics = basicsOf(design, surroundings);
  const { clock, ledger, lines, index, followers, controllers } = basics;
  const pins = toggles ? new Pins(design, clock, lines) : undefined;
  lines.watcher = pins?.srams;
  // First, because retention's changes go before any other.
  const { rows, waysOn, history } = leakageOf(basics, pins?.requests);
  const { lookup, commandLookup, placement, replacement, latch, reserve, sleepers, modes, stack } =
    config.levels ? variableLevelCache(basics, config.levels, pins?.events) : ordinaryCache(basics, waysOn);
  // No spread here: it would give the object a shape that is slower to read.
  const parts: Parts = {
    design,
    clock,
    ledger,
    lines,
    index,
    followers,
    controllers,
    registers: new Registers(design, ledger),
    memory:
      config.memoryPort === "axi4"
        ? new Axi4Memory(basics, stalls, listener)
        : new LinePort(basics, stalls, listener, pins?.memory),
    lookup,
    commandLookup,
    buffer: config.setBuffer === "none" ? undefined : new SetBuffer(design, ledger, lines),
    latch: config.lineBuffer ? followers.add(new LineBuffer(basics)) : latch,
    reserve,
    placement,
    replacement,
    sleepers,
    rows,
    history,
    events: pins?.events,
  };
  const adapter = config.cpuPort === "axi4-lite" ? new Axi4LiteCpu(basics, stalls) : undefined;
  if (config.controlPort) countEvents(basics);
  const gate = new Gate(parts);
  const mover = new Mover(parts, gate);
  const prober = new Prober(parts, gate);
  const accessor = new Accessor(parts, gate, prober, mover);
  const sweeper = new Sweeper(parts, prober, mover);
  const ports = pins?.requests;
  const sequencer = new Sequencer(parts, { accessor, sweeper, modes, stack, adapter, stalls, ports });
  return { parts, gate, accessor, sweeper, sequencer, modes, pins };
}
