import * as layout from "../../kernels/hits/layout.js";
import { Tally, talliesPerWay, Variable, wayBits } from "../../kernels/hits/layout.js";
import type { Parts } from "../core/parts.js";
import type { WayMask } from "../core/way-mask.js";
import type { Lru } from "../techniques/replacement/lru.js";
import { countAccesses, countMisses, countProbes } from "./counting.js";
import type { Finder } from "./finder.js";
import { type HitKernel, startHitKernel } from "./hit-kernel.js";
import { Repeater } from "./repeater.js";

/**
 * Lets the kernel search the model's own tags. The cache must have one bank, write back, and read every usable
 * way of a line's home set.
 */
export class KernelFinder implements Finder {
  readonly kernel: HitKernel;
  private readonly repeater: Repeater;
  private readonly uses: Int32Array;
  private readonly tallies: Int32Array;
  private lookups = 0;

  /** Given its `lru`, the kernel takes the cache for a plain one, and plays its misses too. */
  constructor(
    private readonly parts: Parts,
    lru: Lru | undefined,
  ) {
    const { design, lines, rows } = parts;
    const { sets, ways } = design;
    const addressesStart = layout.kernelBytes;
    const lastUseStart = addressesStart + 8 * sets * ways;
    const validStart = lastUseStart + 8 * (sets * ways + 1);
    const dirtyStart = validStart + 4 * sets;
    const tableStart = dirtyStart + 4 * sets;
    this.kernel = startHitKernel(design, true, tableStart + 4 * sets);
    const { memory, variables, play } = this.kernel;
    lines.keepIn(memory, addressesStart, validStart, dirtyStart);
    rows?.table?.keepIn(memory, tableStart);
    lru?.keepIn(memory, lastUseStart);

    variables[Variable.Ways] = ways;
    variables[Variable.AllWays] = lines.allWays;
    variables[Variable.ProbeNeeds] = rows?.probeNeeds ?? 0;
    variables[Variable.AwakeTags] = rows?.tagsRest ? 0 : lines.allWays;
    variables[Variable.TableFlip] = rows?.table?.marks === "usable" ? 0 : lines.allWays;
    variables[Variable.MemoryCycles] = lru ? design.config.system.memoryCycles : 0;
    variables[Variable.AddressesStart] = addressesStart;
    variables[Variable.LastUseStart] = lru ? lastUseStart : 0;
    variables[Variable.ValidStart] = validStart;
    variables[Variable.DirtyStart] = dirtyStart;
    variables[Variable.TableStart] = tableStart;
    this.repeater = new Repeater(parts, this.kernel, play);
    this.uses = new Int32Array(memory, layout.usesStart, layout.longestRun);
    this.tallies = new Int32Array(memory, layout.talliesStart, talliesPerWay * (layout.everyWayAtOnce + 1));
  }

  play(most: number, cycles: number): number {
    const { uses } = this;
    const { variables } = this.kernel;
    const { replacement, followers } = this.parts;
    variables[Variable.Spare] = cycles;
    const accesses = this.repeater.repeat(most);
    const logged = variables[Variable.UsesLogged];
    for (let i = 0; i < logged; i++) {
      const set = uses[i] >> wayBits;
      const way = uses[i] & ((1 << wayBits) - 1);
      replacement.hit(set, way);
      followers.used(set, way);
    }
    this.lookups += logged;
    return accesses;
  }

  forget(row: number): void {
    this.kernel.forget(row);
  }

  forgetAll(): void {
    this.kernel.forgetAll();
  }

  count(accesses: number): number {
    const { parts, lookups } = this;
    let writes = this.countWay(layout.everyWayAtOnce, parts.lines.allWays);
    for (let way = 0; way < parts.design.ways; way++) writes += this.countWay(way, 1 << way);
    countAccesses(parts, accesses - writes, writes);
    this.tallies.fill(0);
    this.lookups = 0;
    return lookups;
  }

  /** Returns its writes, hits and misses alike. */
  private countWay(way: number, ways: WayMask): number {
    const { parts, tallies } = this;
    const tally = (what: Tally): number => tallies[way * talliesPerWay + what];
    countProbes(parts, 0, ways, tally(Tally.TagReads), ways, tally(Tally.DataReads));
    if (way === layout.everyWayAtOnce) return 0;
    parts.lines.writeAgain(0, way, tally(Tally.Writes), tally(Tally.BytesWritten));
    countMisses(parts, way, tally(Tally.ReadMisses), tally(Tally.WriteMisses), tally(Tally.WriteBacks));
    return tally(Tally.Writes) + tally(Tally.WriteMisses);
  }
}
