import type { HandshakeWatcher, Pins } from "../../src/common/model.js";
import type { TestBench } from "../bench/test-bench.js";
import { ArrayPins } from "./array-pins.js";
import { addEventPins } from "./event-pins.js";
import { memoryPins } from "./memory-pins.js";
import { commandPins, requestPins } from "./request-pins.js";
import { Signals } from "./signal.js";
import { Sram } from "./sram.js";
import { StatusPins } from "./status-pins.js";

/** Has the toggles of the cache's ports and of its SRAMs' pins estimated: the core's, and then each technique's. */
export function watchPins({ cache, requester, memory }: TestBench): Signals {
  const { path, parts, allParts } = cache;
  const signals = new Signals();
  signals.add("rst_ni", 1, 1);
  addEventPins(cache, signals);
  const status = new StatusPins(cache, requester, signals);
  cache.arbiter.watcher = status;
  path.lines.watcher = new ArrayPins(path, signals);

  const watchers: HandshakeWatcher[] = [status, commandPins(path, signals)];
  if (parts.cpuBus === undefined) watchers.push(requestPins(path, signals));
  if (parts.memoryBus === undefined) watchers.push(memoryPins(path, signals));
  const pins: Pins = {
    add: (name, bits, initial) => signals.add(name, bits, initial),
    addSram: (name, bits) => new Sram(name, { bits }, path.design, signals),
    watch: (watcher) => void watchers.push(watcher),
  };
  for (const each of allParts) each.pins?.(pins);

  requester.watcher = {
    accessAccepted(access, offered) {
      for (const watcher of watchers) watcher.request?.(access, offered);
    },
    commandAccepted(command, offered) {
      for (const watcher of watchers) watcher.command?.(command, offered);
    },
    responseTaken(access, offered) {
      for (const watcher of watchers) watcher.response?.(access, offered);
    },
  };
  memory.watcher = (request, offered, answered) => {
    for (const watcher of watchers) watcher.transfer?.(request, offered, answered);
  };
  return signals;
}
