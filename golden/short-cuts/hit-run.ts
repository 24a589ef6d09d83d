import { longestRun, mostSpare, Variable } from "../../kernels/hits/layout.js";
import type { Model } from "../assemble.js";
import type { Cursor } from "../core/cursor.js";
import type { Parts } from "../core/parts.js";
import type { Request } from "../core/request.js";
import type { Sweeper } from "../core/sweeper.js";
import type { Finder } from "./finder.js";
import { rowsOf } from "./hit-kernel.js";

/** How many accesses may wait to be counted. It keeps the bytes that they write within small integers. */
const mostUncounted = 2 ** 20;

/**
 * A short cut through primary hits, for a model with no data and no stalls. Nearly all of a first-level trace is
 * hits on the line that was last used in its set. Such a hit is found as the last was and leaves the replacement
 * state as it is, so it only has to be counted. The Predictor never takes it, and the tests hold the two equal.
 */
export class HitRun {
  /** It lies in the kernel's memory. */
  readonly cursor: Cursor;
  private readonly parts: Parts;
  private readonly sweeper: Sweeper;
  private rowMask = 0;
  private changesSeen = 0;
  private uncounted = 0;

  constructor(
    { parts, sweeper }: Model,
    private readonly finder: Finder,
  ) {
    this.parts = parts;
    this.sweeper = sweeper;
    this.cursor = finder.kernel.cursor;
    this.forgetAll();
  }

  /** Call when a request can be accepted at once. Moves the cursor on while its accesses can be counted. */
  run(request: Request): void {
    const { controllers } = this.parts;
    for (let accesses = longestRun; accesses === longestRun; ) {
      const most = controllers.quietResponses(longestRun);
      accesses = this.finder.play(most, controllers.quietCycles(mostSpare), request);
      controllers.quietHits(accesses);
      this.uncounted += accesses;
      if (this.uncounted > mostUncounted) this.settle();
    }
  }

  /** Call after the core has accessed or maintained a line, or with none, maintained every line. */
  passedBy(line: Request | undefined): void {
    if (this.changesSeen !== this.sweeper.changes) this.followChanges();
    if (line === undefined) this.forgetAll();
    else this.finder.forget(line.home & this.rowMask);
  }

  /** Brings every count up to date. Call before a command or the end of a window. */
  settle(): void {
    const { replacement, followers } = this.parts;
    this.forgetAll();
    if (this.uncounted === 0) return;
    const repeats = this.uncounted - this.finder.count(this.uncounted);
    replacement.hitAgain(repeats);
    followers.usedAgain(repeats);
    this.uncounted = 0;
  }

  private followChanges(): void {
    const { changes, onlySet } = this.sweeper;
    if (onlySet !== undefined && changes === ++this.changesSeen) this.finder.forget(onlySet & this.rowMask);
    else this.forgetAll();
  }

  private forgetAll(): void {
    const { design, index } = this.parts;
    const { variables } = this.finder.kernel;
    this.finder.forgetAll();
    // Addresses that can meet in a set share a row. Only a change can alter that.
    this.rowMask = (rowsOf(design) - 1) & index.mask;
    variables[Variable.RowMask] = this.rowMask;
    this.changesSeen = this.sweeper.changes;
  }
}
