import { DirectoryKind, Tally, Total, totalCount, totalsStart, Variable } from "../../kernels/hits/layout.js";
import type { Parts } from "../core/parts.js";
import { Reach } from "../core/probe.js";
import type { Directory } from "../techniques/levels/levels.js";
import type { HitKernel } from "./hit-kernel.js";
import type { Tallies } from "./tallies.js";

const directoryKinds = { none: DirectoryKind.None, nod: DirectoryKind.Counters, vsl: DirectoryKind.Bitmaps };

/** Has the kernel play the accesses that miss in their first probe, and counts what it did for them. */
export class KernelMisses {
  private readonly variables: Int32Array;
  private readonly totals: Int32Array;

  constructor(
    private readonly parts: Parts,
    { memory, variables }: HitKernel,
    private readonly directory: Directory | undefined,
    directoryStart: number,
  ) {
    const { levels, system } = parts.design.config;
    this.variables = variables;
    this.totals = new Int32Array(memory, totalsStart, totalCount);
    directory?.keepIn(memory, directoryStart);
    variables[Variable.Levels] = levels?.count ?? 1;
    variables[Variable.WakeCycles] = levels?.wakeCycles ?? 0;
    variables[Variable.MemoryCycles] = system.memoryCycles;
    variables[Variable.DirectoryKind] = directoryKinds[levels?.directory ?? "none"];
    variables[Variable.DirectoryStart] = directoryStart;
  }

  /** Call after each run, because a controller decides as soon as its interval ends. */
  tellControllers(): void {
    const { variables } = this;
    const { controllers } = this.parts;
    controllers.quietMisses(Reach.Sleep, variables[Variable.SleepHits]);
    controllers.quietMisses(Reach.Miss, variables[Variable.Misses]);
    variables[Variable.SleepHits] = 0;
    variables[Variable.Misses] = 0;
  }

  /** Its accesses are also counted as primary hits, which this corrects. Returns how many were writes. */
  count(tallies: Tallies): number {
    const { totals } = this;
    const { ledger, registers, lines, replacement } = this.parts;
    const accesses = this.countOutcomes();
    const writes = totals[Total.Writes];
    const puts = this.countArrays(tallies);
    ledger.counts.primaryHits -= accesses;
    // An access's own put is counted as the use of a hit.
    replacement.hitAgain(puts - accesses);
    registers.moveAgain(accesses, totals[Total.Lifts]);
    lines.takeAgain(totals[Total.Takes]);
    this.directory?.writeAgain(totals[Total.DirectoryWrites]);
    totals.fill(0);
    return writes;
  }

  /** Returns the accesses. */
  private countOutcomes(): number {
    const { totals } = this;
    const { counts } = this.parts.ledger;
    const misses = totals[Total.ReadMisses] + totals[Total.WriteMisses];
    counts.secondaryHits += totals[Total.SecondaryHits];
    counts.sleepHits += totals[Total.SleepHits];
    counts.readMisses += totals[Total.ReadMisses];
    counts.writeMisses += totals[Total.WriteMisses];
    counts.secondaryProbes += totals[Total.SecondaryProbes];
    counts.secondaryWays += totals[Total.SecondaryWays];
    counts.sleepProbes += totals[Total.SleepProbes];
    counts.sleepWays += totals[Total.SleepWays];
    counts.extraProbes += totals[Total.SecondaryProbes] + totals[Total.SleepProbes];
    counts.dataWays += totals[Total.ExtraDataWays];
    counts.demotions += totals[Total.Demotions];
    counts.memoryReads += misses;
    counts.writebacks += totals[Total.WriteBacks];
    counts.memoryWrites += totals[Total.WriteBacks];
    return misses + totals[Total.SecondaryHits] + totals[Total.SleepHits];
  }

  /** Returns the puts. */
  private countArrays(tallies: Tallies): number {
    const { lines, sleepers } = this.parts;
    let puts = 0;
    tallies.visit((set, ways, way, tally) => {
      lines.tags.read(set, ways, tally(Tally.OtherTagReads));
      lines.data.read(set, ways, tally(Tally.OtherDataReads));
      if (way === undefined) sleepers?.wokeAgain(set, tally(Tally.Wakes), tally(Tally.WokenCycles));
      else lines.putAgain(set, way, tally(Tally.Puts));
      puts += tally(Tally.Puts);
    });
    return puts;
  }
}
