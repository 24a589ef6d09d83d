import type { LevelsConfig } from "../../src/config/types.js";
import type { Basics } from "../core/parts.js";
import type { EventWatcher } from "../core/watchers.js";
import { Demotion } from "../techniques/levels/demotion.js";
import { LevelLookup } from "../techniques/levels/level-lookup.js";
import { LevelModes } from "../techniques/levels/level-modes.js";
import { type Directory, Levels } from "../techniques/levels/levels.js";
import { ModeController } from "../techniques/levels/mode-controller.js";
import { NodCounter } from "../techniques/levels/nod-counter.js";
import { VslBitmap } from "../techniques/levels/vsl-bitmap.js";
import { Waker } from "../techniques/levels/waker.js";
import { Lru } from "../techniques/replacement/lru.js";
import type { Organisation } from "./organisation.js";

function directoryOf(
  { design, ledger }: Basics,
  config: LevelsConfig,
  levels: Levels,
): Directory | undefined {
  if (config.directory === "nod") return new NodCounter(design, ledger, levels);
  if (config.directory === "vsl") return new VslBitmap(design, ledger, levels, config.steer);
  return undefined;
}

export function variableLevelCache(
  basics: Basics,
  config: LevelsConfig,
  events: EventWatcher | undefined,
): Organisation {
  const { design, ledger, lines, controllers } = basics;
  const levels = new Levels(config.count, design);
  const lru = new Lru(design, ledger);
  const waker = new Waker(basics, config);
  const directory = directoryOf(basics, config, levels);
  if (directory !== undefined) lines.trackers.push(directory);
  const modes = new LevelModes(basics, levels, waker, events);
  if (config.controller) controllers.add(new ModeController(basics, config.controller, levels, modes));
  const lookup = new LevelLookup(levels, lines.allWays, directory, config.steer);
  return {
    lookup,
    commandLookup: lookup,
    placement: new Demotion(levels, lines, lru, ledger),
    replacement: lru,
    sleepers: waker,
    modes,
  };
}
