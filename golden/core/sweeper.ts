import type { Maintenance } from "../prediction.js";
import type { Mover } from "./mover.js";
import type { Parts } from "./parts.js";
import type { Prober } from "./prober.js";
import type { Request } from "./request.js";
import type { Purge } from "./seams.js";
import { lowestWay, noWay, type WayMask, withoutLowest } from "./way-mask.js";

/** Work on lines that no access asked for. It leaves the clock at the cycle in which it is done. */
export class Sweeper {
  constructor(
    private readonly parts: Parts,
    private readonly prober: Prober,
    private readonly mover: Mover,
  ) {}

  /** Starts in the cycle in which the command is accepted. */
  everyLine(kind: Maintenance): void {
    const { design, clock, lines, buffer, replacement, power } = this.parts;
    buffer?.giveUp();
    clock.now += 1;
    for (let set = 0; set < design.sets; set++) {
      if (kind !== "invalidate") this.copyBack(set, lines.allWays);
      power?.release();
      if (kind !== "clean") {
        lines.clear(set);
        replacement.clear(set);
      }
      clock.now += 1;
    }
  }

  /** Likewise, for the one way in which the probes find this line. */
  oneLine(kind: Maintenance, line: Request): void {
    const { clock, lines, registers, buffer, power } = this.parts;
    registers.accept(line);
    buffer?.giveUp();
    clock.now += 1;
    const { set, way } = this.prober.findTag(line);
    clock.now += 1;
    if (way !== noWay && kind !== "invalidate") this.copyBack(set, 1 << way);
    power?.release();
    if (way === noWay) return;
    if (kind !== "clean") lines.take(set, way);
    clock.now += 1;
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
    for (let rest = ways & this.parts.lines.dirtyWays(set); rest !== 0; rest = withoutLowest(rest)) {
      this.mover.copyBack(set, lowestWay(rest));
    }
  }
}
