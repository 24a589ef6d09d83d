import type { Design } from "../src/config/design.js";
import type { LevelsConfig } from "../src/config/schema.js";
import { Accessor } from "./core/accessor.js";
import { Clock } from "./core/clock.js";
import { Ledger } from "./core/ledger.js";
import { Lines } from "./core/lines.js";
import { ModeSwitch } from "./core/mode-switch.js";
import { Mover } from "./core/mover.js";
import type { Parts } from "./core/parts.js";
import { Prober } from "./core/prober.js";
import { Registers } from "./core/registers.js";
import type { Controller, Modes, Replacement } from "./core/seams.js";
import { Sequencer } from "./core/sequencer.js";
import { Sweeper } from "./core/sweeper.js";
import { LinePort, type MemoryListener } from "./surroundings/line-port.js";
import type { Stalls } from "./surroundings/stalls.js";
import { Demotion } from "./techniques/demotion.js";
import { Fifo } from "./techniques/fifo.js";
import { HomeLookup } from "./techniques/home-lookup.js";
import { HomePlacement } from "./techniques/home-placement.js";
import { LevelLookup } from "./techniques/level-lookup.js";
import { LevelModes } from "./techniques/level-modes.js";
import { type Directory, Levels } from "./techniques/levels.js";
import { Lru } from "./techniques/lru.js";
import { ModeController } from "./techniques/mode-controller.js";
import { NodCounter } from "./techniques/nod-counter.js";
import { Plru } from "./techniques/plru.js";
import { Random } from "./techniques/random.js";
import { SetBuffer } from "./techniques/set-buffer.js";
import { VslBitmap } from "./techniques/vsl-bitmap.js";
import { Waker } from "./techniques/waker.js";
import { Pins } from "./toggles/pins.js";

export interface Model {
  readonly parts: Parts;
  readonly accessor: Accessor;
  readonly sequencer: Sequencer;
  readonly modes: Modes | undefined;
  readonly pins: Pins | undefined;
  readonly controller: Controller | undefined;
}

export interface Surroundings {
  readonly stalls?: Stalls;
  readonly listener?: MemoryListener;
  /** If so, the listener must fill each line that is read. */
  readonly carriesData?: boolean;
  /** Whether to count flips and toggles, which needs data. */
  readonly toggles?: boolean;
}

type Base = Pick<Parts, "design" | "clock" | "ledger" | "lines">;

/** The techniques that say where lines live. */
interface Organisation extends Pick<Parts, "lookup" | "placement" | "replacement" | "power"> {
  readonly modes?: Modes;
  readonly controller?: Controller;
}

const replacements = { lru: Lru, fifo: Fifo, plru: Plru, random: Random, flag: Random };

function ordinaryCache({ design, ledger, lines }: Base): Organisation {
  // With one way every policy is the same, and has no state.
  const Policy = design.ways === 1 ? Lru : replacements[design.config.replacement];
  const replacement: Replacement = new Policy(design, ledger);
  return {
    lookup: new HomeLookup(lines.allWays),
    placement: new HomePlacement(lines, replacement),
    replacement,
    power: undefined,
  };
}

function directoryOf({ design, ledger }: Base, config: LevelsConfig, levels: Levels): Directory | undefined {
  if (config.directory === "nod") return new NodCounter(design, ledger, levels);
  if (config.directory === "vsl") return new VslBitmap(design, ledger, levels, config.steer);
  return undefined;
}

function variableLevelCache(base: Base, config: LevelsConfig): Organisation {
  const { design, clock, ledger, lines } = base;
  const levels = new Levels(config.count, design);
  const lru = new Lru(design, ledger);
  const waker = new Waker(design, clock, config.wakeCycles, lines.watcher);
  const directory = directoryOf(base, config, levels);
  if (directory !== undefined) lines.trackers.push(directory);
  return {
    lookup: new LevelLookup(levels, lines.allWays, directory, config.steer),
    placement: new Demotion(levels, lines, lru, ledger),
    replacement: lru,
    power: waker,
    modes: new LevelModes(levels, waker, lines, directory !== undefined),
    controller: config.controller ? new ModeController(config.controller, levels, clock, ledger) : undefined,
  };
}

/** Builds the model of a design. This is the only place that turns a configuration into techniques. */
export function assemble(
  design: Design,
  { stalls, listener, carriesData = false, toggles = false }: Surroundings = {},
): Model {
  const { config } = design;
  const clock = new Clock();
  const ledger = new Ledger(toggles);
  const lines = new Lines(design, ledger, carriesData);
  const pins = toggles ? new Pins(design, clock, lines) : undefined;
  lines.watcher = pins?.srams;
  const base = { design, clock, ledger, lines };
  const { lookup, placement, replacement, power, modes, controller } = config.levels
    ? variableLevelCache(base, config.levels)
    : ordinaryCache(base);
  const parts: Parts = {
    design,
    clock,
    ledger,
    lines,
    registers: new Registers(design, ledger),
    memory: new LinePort(config.system.memoryCycles, clock, ledger, stalls, listener, pins?.memory),
    lookup,
    buffer: config.setBuffer === "none" ? undefined : new SetBuffer(design, ledger, lines),
    placement,
    replacement,
    power,
    events: pins?.events,
  };
  const mover = new Mover(parts);
  const prober = new Prober(parts);
  const accessor = new Accessor(parts, prober, mover);
  const sweeper = new Sweeper(parts, prober, mover);
  const modeSwitch = modes && new ModeSwitch(parts, sweeper, modes, controller);
  const sequencer = new Sequencer(parts, {
    accessor,
    sweeper,
    modeSwitch,
    controller,
    stalls,
    ports: pins?.requests,
  });
  return { parts, accessor, sequencer, modes, pins, controller };
}
