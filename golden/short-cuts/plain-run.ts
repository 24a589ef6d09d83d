import {
  kernelBytes,
  longestRun,
  mostSpare,
  Tally,
  talliesPerWay,
  talliesStart,
  Variable,
} from "../../kernels/hits/layout.js";
import type { Cursor } from "../core/cursor.js";
import type { Parts } from "../core/parts.js";
import type { Request } from "../core/request.js";
import type { Lru } from "../techniques/replacement/lru.js";
import { countAccesses, countMisses, countProbes, mostUncounted } from "./counting.js";
import { type HitKernel, rowsOf, startHitKernel } from "./hit-kernel.js";
import type { ShortCut } from "./short-cut.js";

/**
 * A short cut through a plain cache with LRU, in which all probes read the same SRAMs and take the same time.
 * Its kernel works on the model's own arrays, and leaves to the core only commands and misses out of the ordinary.
 */
export class PlainRun implements ShortCut {
  readonly cursor: Cursor;
  private readonly kernel: HitKernel;
  private readonly tallies: Float64Array;
  private readonly rows: number;
  private uncounted = 0;

  /** With `playsMisses`, a miss must fetch its line in one transfer, which nothing watches. */
  constructor(
    private readonly parts: Parts,
    lru: Lru,
    playsMisses: boolean,
  ) {
    const { design, lines } = parts;
    const { sets, ways } = design;
    const addressesStart = kernelBytes;
    const lastUseStart = addressesStart + 8 * sets * ways;
    const validStart = lastUseStart + 8 * (sets * ways + 1);
    const dirtyStart = validStart + 4 * sets;
    this.kernel = startHitKernel(design, true, dirtyStart + 4 * sets - kernelBytes);
    const { memory, variables, cursor } = this.kernel;
    lines.keepIn(memory, addressesStart, validStart, dirtyStart);
    lru.keepIn(memory, lastUseStart);
    variables[Variable.SetMask] = sets - 1;
    variables[Variable.Ways] = ways;
    variables[Variable.MemoryCycles] = playsMisses ? design.config.system.memoryCycles : 0;
    variables[Variable.AddressesStart] = addressesStart;
    variables[Variable.LastUseStart] = lastUseStart;
    variables[Variable.ValidStart] = validStart;
    variables[Variable.DirtyStart] = dirtyStart;
    this.cursor = cursor;
    this.tallies = new Float64Array(memory, talliesStart, talliesPerWay * ways);
    this.rows = rowsOf(design);
  }

  run(): void {
    const { cursor, kernel } = this;
    const { variables } = kernel;
    variables[Variable.At] = cursor.at;
    for (let accesses = longestRun; accesses === longestRun; ) {
      variables[Variable.Spare] = mostSpare;
      accesses = kernel.play(cursor.end, longestRun);
      this.parts.clock.now += mostSpare - variables[Variable.Spare];
      this.uncounted += accesses;
      if (this.uncounted > mostUncounted) this.settle();
    }
    cursor.at = variables[Variable.At];
  }

  passedBy(line: Request | undefined): void {
    if (line === undefined) this.settle();
    else this.kernel.forget(line.home & (this.rows - 1));
  }

  /** Forgets every hit, too. */
  settle(): void {
    const { parts, tallies, uncounted } = this;
    const { lines, design } = parts;
    // Only an access that the kernel takes fills an entry.
    if (uncounted === 0) return;
    for (let row = 0; row < this.rows; row++) this.kernel.forget(row);
    let writes = 0;
    for (let way = 0, at = 0; way < design.ways; way++, at += talliesPerWay) {
      const writeMisses = tallies[at + Tally.WriteMisses];
      lines.writeAgain(0, way, tallies[at + Tally.Writes], tallies[at + Tally.BytesWritten]);
      countMisses(parts, way, tallies[at + Tally.ReadMisses], writeMisses, tallies[at + Tally.WriteBacks]);
      writes += tallies[at + Tally.Writes] + writeMisses;
    }
    countAccesses(parts, uncounted - writes, writes);
    countProbes(parts, 0, lines.allWays, uncounted, lines.allWays, uncounted - writes);
    parts.replacement.hitAgain(uncounted);
    tallies.fill(0);
    this.uncounted = 0;
  }
}
