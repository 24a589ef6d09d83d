import {
  type ModelContext,
  type ModelParts,
  type Modes,
  Outcome,
  type PowerPolicy,
  registerBits,
  type SetStates,
} from "cachesmith/plugin";
import type { ControllerOptions, Options } from "./keys.js";
import { demotion } from "./model-demotion.js";
import { Directory } from "./model-directory.js";
import { Levels } from "./model-levels.js";
import { levelLookup } from "./model-lookup.js";

const noSet = -1;

/** Wakes one sleeping set at a time, or its whole bank, for the work in hand. */
function sleepController(cache: ModelContext, { wake, wakeCycles }: Options, states: SetStates): PowerPolicy {
  const { array, index } = cache;
  const span = wake === "bank" ? cache.design.rows : 1;
  let woken = noSet;

  function release(): void {
    if (woken === noSet) return;
    states.lower(woken & -span, (woken & -span) + span, cache.now);
    array.sleepPins?.holdAwake(woken, false);
    woken = noSet;
  }

  return {
    release,
    wake(set) {
      if (set < index.sets || set === woken) return 0;
      release();
      woken = set;
      states.wake(set & -span, (set & -span) + span, cache.now);
      array.sleepPins?.holdAwake(set, true);
      return wakeCycles;
    },
  };
}

/** Shrinking is free; growing waits for the banks to wake. */
function levelModes(cache: ModelContext, options: Options, levels: Levels, states: SetStates): Modes {
  const { array, index } = cache;
  const register = cache.registers("mode", 1, registerBits(levels.count));
  return {
    get current() {
      return levels.mode;
    },
    enter(mode) {
      cache.counter("modeChanges").add();
      register.write(levels.mode, mode);
      levels.mode = mode;
      const [before, after] = [index.sets, levels.awakeSets];
      index.resize(after);
      array.sleepPins?.sleepFrom(after);
      if (after < before) {
        states.lower(after, before, cache.now + 1);
        return {};
      }
      states.wake(before, after, cache.now + 1);
      // Without a directory nothing would find a misplaced line again.
      const flush = {
        first: 0,
        end: after,
        scansTags: true,
        ways: (set: number) => array.misplacedWays(set, after),
      };
      return { wait: options.wakeCycles, flush: options.directory === "none" ? flush : undefined };
    },
  };
}

/** Grows or shrinks the cache by the miss rate of each interval. */
function addModeController(
  cache: ModelContext,
  options: ControllerOptions,
  levels: Levels,
  modes: Modes,
): void {
  const { interval: length, growAbove, shrinkBelow } = options;
  let target = levels.mode;
  const reconfiguration = cache.reconfiguration(() => modes.enter(target));
  const idle = { isSettled: () => levels.mode === levels.count };
  const intervals =
    options.unit === "cycles"
      ? cache.everyCycles({ timer: "controller_timer", length, onEnd, idle })
      : cache.everyAccesses({ length, onEnd });
  const accesses = intervals.countResponses("controller_accesses");
  const misses = intervals.countResponses(
    "controller_misses",
    options.counts === "active" ? Outcome.Sleep : Outcome.Miss,
  );

  function onEnd(): void {
    if (misses.value * 100 > growAbove * accesses.value) target = Math.max(1, levels.mode - 1);
    else if (misses.value * 100 <= shrinkBelow * accesses.value)
      target = Math.min(levels.count, levels.mode + 1);
    else return;
    if (target === levels.mode) reconfiguration.withdraw();
    else reconfiguration.request();
  }
}

export function model(cache: ModelContext, options: Options): ModelParts {
  const levels = new Levels(options.count, cache.design.sets);
  const states = cache.array.setStates("sleep");
  const directory = options.directory === "none" ? undefined : new Directory(cache, options, levels);
  const modes = levelModes(cache, options, levels, states);
  if (options.controller) addModeController(cache, options.controller, levels, modes);
  return {
    lookup: levelLookup(cache, levels, directory, options.steer),
    placement: demotion(cache, levels, directory !== undefined),
    power: sleepController(cache, options, states),
    observer: directory,
    modes,
    repeatable: true,
  };
}
