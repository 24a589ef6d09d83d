import type { Flops } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import { CarriedLine } from "../../core/registers.js";
import type { LineAddress } from "../../core/request.js";
import type { Follower, Reserve } from "../../core/seams.js";

class Entry extends CarriedLine {
  valid = false;
}

/** A few displaced lines, fully associative and replaced in rotation. They are always clean. */
export class VictimCache implements Reserve, Follower {
  readonly entries: readonly Entry[];
  private next = 0;
  private readonly carriesData: boolean;
  private readonly flops: Flops;

  constructor({ design, ledger, lines }: Basics, victims: number) {
    this.entries = Array.from({ length: victims }, () => new Entry(design.lineBytes));
    this.carriesData = lines.contents !== undefined;
    this.flops = ledger.flops("victim_cache", victims, design.lineBits + design.lineAddressBits + 1);
  }

  keep(line: CarriedLine): void {
    const { flops } = this;
    const entry = this.entries[this.next];
    this.next = (this.next + 1) % this.entries.length;
    flops.write(entry.bytes, flops.countsFlips ? line.bytes : 0);
    if (flops.countsFlips)
      flops.change([entry.low, entry.high, Number(entry.valid)], [line.low, line.high, 1]);
    this.copy(line, entry);
    entry.valid = true;
  }

  take({ low, high }: LineAddress, into: CarriedLine): boolean {
    for (const entry of this.entries) {
      if (entry.low !== low || entry.high !== high || !entry.valid) continue;
      entry.valid = false;
      this.flops.writeBits(1, 1);
      this.copy(entry, into);
      return true;
    }
    return false;
  }

  interrupted(by: "command" | "change"): void {
    if (by === "change") return;
    this.flops.writeBits(this.entries.length, this.entries.filter(({ valid }) => valid).length);
    for (const entry of this.entries) entry.valid = false;
  }

  private copy(from: CarriedLine, to: CarriedLine): void {
    to.low = from.low;
    to.high = from.high;
    to.dirty = false;
    if (this.carriesData) to.bytes.set(from.bytes);
  }
}
