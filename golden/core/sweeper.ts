import type { Maintenance } from "../prediction.js";
import type { Mover } from "./mover.js";
import type { Parts } from "./parts.js";
import type { Prober } from "./prober.js";
import type { Request } from "./request.js";
import type { Change, Purge } from "./seams.js";
import { lowestWay, noWay, type WayMask, withoutLowest } from "./way-mask.js";

/** Commands and changes. Each starts in the clock's cycle and leaves it at the cycle in which it is done. */
export class Sweeper {
  /** How many changes there have been, and the last one's `onlySet`. */
  changes = 0;
  onlySet: number | undefined;

  constructor(
    private readonly parts: Parts,
    private readonly prober: Prober,
    private readonly mover: Mover,
  ) {}

  everyLine(kind: Maintenance): void {
    const { design, clock, lines, replacement, followers, sleepers } = this.parts;
    this.interrupt("command");
    clock.now += 1;
    for (let set = 0; set < design.sets; set++) {
      if (kind !== "invalidate") this.copyBack(set, lines.allWays);
      sleepers?.release();
      if (kind !== "clean") {
        lines.clear(set);
        replacement.clear(set);
        followers.cleared(set);
      }
      clock.now += 1;
    }
  }

  /** Likewise, for the one way in which the probes find this line. */
  oneLine(kind: Maintenance, line: Request): void {
    const { clock, lines, registers, followers, sleepers } = this.parts;
    registers.accept(line);
    this.interrupt("command");
    clock.now += 1;
    const { set, way } = this.prober.findTag(line);
    clock.now += 1;
    if (way !== noWay && kind !== "invalidate") this.copyBack(set, 1 << way);
    sleepers?.release();
    if (way === noWay) return;
    if (kind !== "clean") {
      lines.take(set, way);
      followers.removed(set, way);
    }
    clock.now += 1;
  }

  change(start: () => Change): void {
    const { clock } = this.parts;
    this.changes++;
    this.interrupt("change");
    const { wait = 0, purge, finish, onlySet } = start();
    this.onlySet = onlySet;
    clock.now += 1 + wait;
    if (purge !== undefined) this.purge(purge);
    finish?.();
  }

  /** In the first cycle of a command or a change, before anything is put to rest. */
  private interrupt(by: "command" | "change"): void {
    const { buffer, followers } = this.parts;
    buffer?.giveUp();
    followers.interrupted(by);
  }

  private purge({ first, end, readsTags, unwanted }: Purge): void {
    const { design, clock, lines } = this.parts;
    for (let set = first; set < end; set++) {
      if (readsTags) {
        lines.read(set, lines.allWays, 0);
        clock.now += design.config.hitCycles + 1;
      }
      const ways = unwanted(set);
      this.copyBack(set, ways);
      lines.drop(set, ways);
      clock.now += 1;
    }
  }

  private copyBack(set: number, ways: WayMask): void {
    for (let rest = ways & this.parts.lines.dirtyWays(set); rest !== 0; rest = withoutLowest(rest)) {
      this.mover.copyBack(set, lowestWay(rest));
    }
  }
}
