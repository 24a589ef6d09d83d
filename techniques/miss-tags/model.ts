import {
  countOnes,
  everyWay,
  type ModelContext,
  type ModelParts,
  type Reconfiguration,
  registerBits,
  type WayMask,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";
import { MissTags } from "./model-miss-tags.js";

/** Gives each set, in turn, more or fewer ways by the count of its miss tags. */
export function model(cache: ModelContext, options: Options): ModelParts {
  const { sets, ways, allWays } = cache.array;
  const missTags = new MissTags(cache, options);
  const lines = cache.array.lineStates("off", { tags: true });
  const reconfiguration = cache.reconfiguration(resize);
  cache.everyAccesses({
    timer: "resize_timer",
    length: Math.max(1, Math.floor(options.interval / sets)),
    onEnd,
  });
  const onBits = cache.registers("ways_on", sets, ways);
  const turnRegister = cache.registers("resize_turn", 1, registerBits(sets - 1));
  const resizes = cache.counter("resizes");
  // Always a set's lowest ways.
  const waysOn = (set: number): WayMask => allWays & ~lines.lowWays(set);
  let turn = 0;
  const wanted = { set: 0, ways: 0 };

  function onEnd(): void {
    const set = turn;
    turn = (set + 1) & (sets - 1);
    turnRegister.load(turn);
    const count = missTags.takeCount(set);
    const on = countOnes(waysOn(set));
    wanted.set = set;
    if (count > options.growAbove) wanted.ways = Math.min(ways, on + Math.max(1, ways >> 3));
    else wanted.ways = count < options.shrinkBelow ? Math.max(1, on - 1) : on;
    if (wanted.ways !== on) reconfiguration.request();
  }

  function resize(): Reconfiguration {
    const { set } = wanted;
    const [before, after] = [waysOn(set), everyWay(wanted.ways)];
    onBits.write(before, after);
    resizes.add();
    if ((after & ~before) !== 0) {
      lines.wake(set, after & ~before, cache.now + 1);
      return { wait: options.wakeCycles, onlySet: set };
    }
    return {
      flush: {
        first: set,
        end: set + 1,
        scansTags: false,
        ways: () => before & ~after,
        dropped: () => lines.lower(set, before & ~after, cache.now + 1),
      },
      onlySet: set,
    };
  }

  return {
    availableWays: waysOn,
    beforeRefill: (set, line) => missTags.record(set, line),
    observer: { cleared: (set) => missTags.clear(set) },
    pins: (pins) => missTags.watchPins(pins),
    repeatable: true,
  };
}
