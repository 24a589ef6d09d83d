import type { Mover } from "./mover.js";
import type { Parts } from "./parts.js";
import type { Purge } from "./seams.js";
import { lowestWay, type WayMask, withoutLowest } from "./way-mask.js";

/** Work that visits the sets in turn. It leaves the clock at the cycle in which it is done. */
export class Sweeper {
  constructor(
    private readonly parts: Parts,
    private readonly mover: Mover,
  ) {}

  /** Starts in the cycle in which the flush is accepted. */
  flush(): void {
    const { design, clock, lines, buffer, replacement, power } = this.parts;
    buffer?.giveUp();
    clock.now += 1;
    for (let set = 0; set < design.sets; set++) {
      this.copyBack(set, lines.allWays);
      power?.release();
      lines.clear(set);
      replacement.clear(set);
      clock.now += 1;
    }
  }

  purge({ sets, unwanted }: Purge): void {
    const { design, clock, lines } = this.parts;
    for (let set = 0; set < sets; set++) {
      lines.read(set, lines.allWays, 0);
      clock.now += design.config.hitCycles + 1;
      const ways = unwanted(set);
      this.copyBack(set, ways);
      lines.drop(set, ways);
      clock.now += 1;
    }
  }

  private copyBack(set: number, ways: WayMask): void {
    for (let rest = ways & this.parts.lines.dirty[set]; rest !== 0; rest = withoutLowest(rest)) {
      this.mover.copyBack(set, lowestWay(rest));
    }
  }
}
