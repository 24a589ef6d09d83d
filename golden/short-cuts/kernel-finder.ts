import * as layout from "../../kernels/hits/layout.js";
import { Tally, Variable, wayBits } from "../../kernels/hits/layout.js";
import type { Parts } from "../core/parts.js";
import type { Directory } from "../techniques/levels/levels.js";
import type { Lru } from "../techniques/replacement/lru.js";
import { countAccesses, countProbes } from "./counting.js";
import type { Finder } from "./finder.js";
import { type HitKernel, startHitKernel } from "./hit-kernel.js";
import { KernelMisses } from "./kernel-misses.js";
import { Repeater } from "./repeater.js";
import { Tallies, tallyCount } from "./tallies.js";

/** A lookup whose first probe the kernel can make for itself. */
export interface IndexedLookup {
  /** The bits of a home that name the set. Only a change alters them. */
  readonly setMask: number;
  /** Whether it reads only the ways that hold lines of the same home. If not, it reads all. */
  readonly steers?: boolean;
  readonly directory?: Directory;
}

/** Lets the kernel search the model's own tags. A write to a dirty line must change nothing but counts. */
export class KernelFinder implements Finder {
  readonly kernel: HitKernel;
  private readonly repeater: Repeater;
  private readonly uses: Int32Array;
  private readonly tallies: Tallies;
  private readonly misses: KernelMisses | undefined;
  private lookups = 0;

  /** Given its `lru`, the kernel keeps the order of use, and tells no follower. It needs that to play misses. */
  constructor(
    private readonly parts: Parts,
    private readonly lookup: IndexedLookup,
    lru: Lru | undefined,
    playsMisses: boolean,
  ) {
    const { design, lines, rows } = parts;
    const { sets, ways } = design;
    const addressesStart = layout.kernelBytes;
    const lastUseStart = addressesStart + 8 * sets * ways;
    const talliesStart = lastUseStart + 8 * (sets * ways + 1);
    const validStart = talliesStart + 8 * tallyCount(design);
    const dirtyStart = validStart + 4 * sets;
    const tableStart = dirtyStart + 4 * sets;
    const directoryStart = tableStart + 4 * sets;
    this.kernel = startHitKernel(parts, directoryStart + 4 * sets * (design.config.levels?.count ?? 0));
    const { memory, variables, play } = this.kernel;
    lines.keepIn(memory, addressesStart, validStart, dirtyStart);
    rows?.table?.keepIn(memory, tableStart);
    lru?.keepIn(memory, lastUseStart);

    variables[Variable.Sets] = sets;
    variables[Variable.SteerMask] = lookup.steers ? sets - 1 : 0;
    variables[Variable.RowBits] = design.rowBits;
    variables[Variable.Ways] = ways;
    variables[Variable.AllWays] = lines.allWays;
    variables[Variable.ProbeNeeds] = rows?.probeNeeds ?? 0;
    variables[Variable.AwakeTags] = rows?.tagsRest ? 0 : lines.allWays;
    variables[Variable.TableFlip] = rows?.table?.marks === "usable" ? 0 : lines.allWays;
    variables[Variable.AddressesStart] = addressesStart;
    variables[Variable.LastUseStart] = lru ? lastUseStart : 0;
    variables[Variable.ValidStart] = validStart;
    variables[Variable.DirtyStart] = dirtyStart;
    variables[Variable.TableStart] = tableStart;
    variables[Variable.TalliesStart] = talliesStart;
    this.repeater = new Repeater(parts, this.kernel, play);
    this.uses = new Int32Array(memory, layout.usesStart, layout.longestRun);
    this.tallies = new Tallies(design, memory, talliesStart);
    this.misses = playsMisses
      ? new KernelMisses(parts, this.kernel, lookup.directory, directoryStart)
      : undefined;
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
    this.misses?.tellControllers();
    return accesses;
  }

  forget(row: number): void {
    this.kernel.forget(row);
  }

  forgetAll(): void {
    this.kernel.forgetAll();
    this.kernel.variables[Variable.SetMask] = this.lookup.setMask;
  }

  count(accesses: number): number {
    const { parts, tallies, lookups } = this;
    let writes = this.misses?.count(tallies) ?? 0;
    tallies.visit((set, ways, way, tally) => {
      countProbes(parts, set, ways, tally(Tally.TagReads), ways, tally(Tally.DataReads));
      if (way === undefined) return;
      parts.lines.writeAgain(set, way, tally(Tally.Writes), tally(Tally.BytesWritten));
      parts.buffer?.wroteAgain(tally(Tally.Writes), tally(Tally.BytesWritten));
      writes += tally(Tally.Writes);
    });
    countAccesses(parts, accesses - writes, writes);
    tallies.clear();
    this.lookups = 0;
    return lookups;
  }
}
