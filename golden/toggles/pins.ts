import type { TestBench } from "../bench/test-bench.js";
import { addEventPins } from "./event-pins.js";
import { memoryPins } from "./memory-pins.js";
import { RequestPins } from "./request-pins.js";
import { Signals } from "./signal.js";
import { SramPins } from "./sram-pins.js";

/** Has the toggles of the cache's ports and of its SRAMs' pins estimated. Those of a bus are not. */
export function watchPins({ cache, requester, memory }: TestBench): Signals {
  const signals = new Signals();
  signals.add("rst_ni", 1, 1);
  addEventPins(cache, signals);
  const requestPins = new RequestPins(cache, signals);
  requester.watcher = requestPins;
  cache.arbiter.watcher = requestPins;
  if (cache.parts.memoryBus === undefined) memory.watcher = memoryPins(cache.path.design, signals);
  cache.path.lines.watcher = new SramPins(cache.path, signals);
  return signals;
}
