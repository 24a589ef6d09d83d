import { type ModelContext, type ModelParts, Outcome, type Reconfiguration } from "cachesmith/plugin";
import type { Options } from "./keys.js";

const mostSwings = 7;

/** Holds off shrinking for a while after the size has swung back and forth. */
function throttleOf(cache: ModelContext) {
  const register = cache.registers("resize_throttle", 1, 5);
  let swings = 0;
  let lastGrew = false;
  return {
    holds: false,
    /** With the way in which the size is about to change: 1, 0 or -1. */
    endInterval(direction: number): void {
      const grows = direction > 0;
      if (this.holds) {
        this.holds = --swings > 0;
      } else if (direction !== 0) {
        swings = grows === lastGrew ? 0 : swings + 1;
        this.holds = swings === mostSwings;
      }
      if (direction !== 0) lastGrew = grows;
      register.load([swings, Number(this.holds), Number(lastGrew)]);
    },
  };
}

/** The DRI cache: uses more or fewer sets by the misses of each interval, and switches the others off. */
export function model(cache: ModelContext, { interval, missBound, factor, wakeCycles }: Options): ModelParts {
  const { design, array, index } = cache;
  const states = array.setStates("off");
  const reconfiguration = cache.reconfiguration(resize);
  const intervals = cache.everyAccesses({ timer: "resize_timer", length: interval, onEnd });
  const misses = intervals.countResponses("resize_misses", Outcome.Miss);
  const sizeRegister = cache.registers("resize_size", 1, design.homeBits);
  const throttle = throttleOf(cache);
  let wanted = index.sets;

  function onEnd(): void {
    const { sets } = index;
    if (misses.value > missBound) wanted = Math.min(design.sets, sets * factor);
    else if (misses.value < missBound && !throttle.holds)
      wanted = Math.max(design.sets >> design.homeBits, Math.floor(sets / factor));
    throttle.endInterval(Math.sign(wanted - sets));
    if (wanted !== sets) reconfiguration.request();
  }

  function resize(): Reconfiguration {
    const [before, after] = [index.sets, wanted];
    cache.counter("resizes").add();
    sizeRegister.write(before - 1, after - 1);
    index.resize(after);
    if (after < before) {
      return {
        flush: { first: after, end: before, scansTags: false, ways: () => array.allWays },
        finish: () => states.lower(after, before, cache.now + 1),
      };
    }
    states.wake(before, after, cache.now + 1);
    return {
      wait: wakeCycles,
      flush: { first: 0, end: before, scansTags: true, ways: (set) => array.misplacedWays(set, after) },
    };
  }

  return { repeatable: true };
}
