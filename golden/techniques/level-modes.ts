import type { Lines } from "../core/lines.js";
import type { Modes, Transition } from "../core/seams.js";
import type { Levels } from "./levels.js";
import type { Waker } from "./waker.js";

/** The modes of a variable level cache. Shrinking is free; growing waits for the banks to wake. */
export class LevelModes implements Modes {
  readonly count: number;

  constructor(
    private readonly levels: Levels,
    private readonly waker: Waker,
    private readonly lines: Lines,
    private readonly hasDirectory: boolean,
  ) {
    this.count = levels.count;
  }

  get current(): number {
    return this.levels.mode;
  }

  enter(mode: number): Transition {
    const { levels, waker, lines } = this;
    const grows = mode < levels.mode;
    levels.mode = mode;
    waker.keepAwake(levels.awakeSets);
    if (!grows) return { wait: 0 };
    if (this.hasDirectory) return { wait: waker.wakeCycles };
    // Without a directory nothing would find a misplaced line again.
    return {
      wait: waker.wakeCycles,
      purge: { sets: levels.awakeSets, unwanted: (set) => levels.misplacedWays(set, lines) },
    };
  }
}
