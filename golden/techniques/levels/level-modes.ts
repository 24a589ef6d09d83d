import { type Flops, registerBits } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { Change, Modes } from "../../core/seams.js";
import type { EventWatcher } from "../../core/watchers.js";
import type { Levels } from "./levels.js";
import type { Waker } from "./waker.js";

/** The modes of a variable level cache. Shrinking is free; growing waits for the banks to wake. */
export class LevelModes implements Modes {
  readonly count: number;
  private readonly flops: Flops;

  constructor(
    private readonly basics: Basics,
    private readonly levels: Levels,
    private readonly waker: Waker,
    private readonly events: EventWatcher | undefined,
  ) {
    this.count = levels.count;
    this.flops = basics.ledger.flops("mode", 1, registerBits(levels.count));
  }

  get current(): number {
    return this.levels.mode;
  }

  enter(mode: number): Change {
    const { levels, waker } = this;
    const { ledger, lines, followers } = this.basics;
    const grows = mode < levels.mode;
    ledger.counts.modeChanges++;
    this.flops.write(levels.mode, mode);
    this.events?.modeChange(mode);
    levels.mode = mode;
    levels.target = mode;
    const end = levels.awakeSets;
    waker.keepAwake(end);
    followers.modeChanged(end);
    if (!grows) return {};
    if (lines.trackers.length > 0) return { wait: waker.wakeCycles };
    // Without a directory nothing would find a misplaced line again.
    return {
      wait: waker.wakeCycles,
      purge: { first: 0, end, readsTags: true, unwanted: (set) => lines.misplacedWays(set, end) },
    };
  }
}
