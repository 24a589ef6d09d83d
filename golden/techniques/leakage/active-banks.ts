import * as layout from "../../../kernels/banks/layout.js";
import { Group, sumsPerGroup, Total, Variable } from "../../../kernels/banks/layout.js";
import { longestRun } from "../../../kernels/hits/layout.js";
import { bitsFor } from "../../../src/config/design.js";
import type { RetentionConfig } from "../../../src/config/types.js";
import { startKernel } from "../../../src/kernel.js";
import type { Clock } from "../../core/clock.js";
import { type Flops, registerBits } from "../../core/ledger.js";
import type { Basics } from "../../core/parts.js";
import type { RowTally } from "../../core/row-tally.js";
import type { RowPower, Zone } from "../../core/seams.js";
import type { WayMask } from "../../core/way-mask.js";
import { WayTable } from "../../core/way-table.js";

type Need = (steps: number, later: number) => number;

function firstSuccessors({ banks, successors, table }: RetentionConfig<"banks">, group: number): number[] {
  return table?.[group] ?? Array.from({ length: successors }, (_, place) => (group + 1 + place) % banks);
}

/**
 * Keeps awake only the group of sets that is in use, and those that are likely to follow it.
 * kernels/banks.ts makes the switches, and this class sets it up and books its sums.
 */
export class ActiveBanks implements RowPower, Zone {
  readonly probeNeeds: WayMask;
  readonly tagsRest = true;
  /** It stays empty: a probe has waited for its whole set. */
  readonly table: WayTable;
  readonly zone: Zone = this;
  readonly mask: number;
  private readonly clock: Clock;
  private readonly kernel: Need;
  private readonly variables: Int32Array;
  private readonly totals: BigInt64Array;
  private readonly groups: BigInt64Array;
  private readonly holds: Uint8Array;
  private readonly steps: Int32Array;
  private readonly tally: RowTally;
  private readonly stateFlops: Flops;
  /** Only if the lists are learned. */
  private readonly listFlops: Flops | undefined;

  constructor({ design, clock, ledger, lines }: Basics, config: RetentionConfig<"banks">) {
    const { banks, successors, wakeCycles } = config;
    const shift = design.indexBits - bitsFor(banks - 1);
    const learns = config.table === undefined && successors > 0;
    this.probeNeeds = lines.allWays;
    this.table = new WayTable(design.sets, "resting");
    this.mask = (banks - 1) << shift;
    this.clock = clock;
    this.tally = ledger.tally("sleep", true);
    this.stateFlops = ledger.flops("banks_state", 1, banks + registerBits(banks - 1));
    this.listFlops = learns
      ? ledger.flops("successors", banks, successors * registerBits(banks - 1))
      : undefined;
    ledger.beforeClosing((end) => this.book(end));

    const { functions, memory } = startKernel<{ need: Need }>("banks", layout.stepsStart + 8 * longestRun);
    this.kernel = functions.need;
    this.variables = new Int32Array(memory, 0, Variable.Stalls + 1);
    this.totals = new BigInt64Array(memory, layout.totalsStart, Total.ListFlips + 1);
    this.groups = new BigInt64Array(memory, layout.groupsStart, sumsPerGroup * banks);
    this.holds = new Uint8Array(memory, layout.holdsStart, banks);
    this.steps = new Int32Array(memory, layout.stepsStart, 2 * longestRun);
    this.variables[Variable.Shift] = shift;
    this.variables[Variable.Successors] = successors;
    this.variables[Variable.Learns] = Number(learns);
    this.variables[Variable.WakeCycles] = wakeCycles;
    const lists = new Uint8Array(memory, layout.listsStart, layout.listBytes * banks);
    for (let group = 0; group < banks; group++)
      lists.set(firstSuccessors(config, group), layout.listBytes * group);
    for (const group of [0, ...firstSuccessors(config, 0)]) this.holds[group]++;
  }

  get current(): number {
    return this.variables[Variable.Current] << this.variables[Variable.Shift];
  }

  get stalls(): number {
    return this.variables[Variable.Stalls];
  }

  need(set: number): number {
    this.steps[0] = set;
    this.steps[1] = 0;
    return this.kernel(1, this.clock.now);
  }

  needAll(steps: Int32Array, later: number): number {
    this.steps.set(steps);
    return this.kernel(steps.length >> 1, later);
  }

  usable(): WayMask {
    return this.probeNeeds;
  }

  isSteady(): boolean {
    return true;
  }

  private book(end: number): void {
    const { totals, groups, holds, stateFlops, listFlops } = this;
    const shift = this.variables[Variable.Shift];
    for (let group = 0, at = 0; group < holds.length; group++, at += sumsPerGroup) {
      const sleepsOnFrom = holds[group] === 0 ? end : 0;
      const cycles = Number(groups[at + Group.Slept]) + sleepsOnFrom;
      this.tally.add(group << shift, (group + 1) << shift, cycles, Number(groups[at + Group.Wakes]));
      groups[at + Group.Slept] = BigInt(-sleepsOnFrom);
      groups[at + Group.Wakes] = 0n;
    }
    stateFlops.rowWrites += Number(totals[Total.Switches]);
    stateFlops.flips += Number(totals[Total.StateFlips]);
    if (listFlops !== undefined) {
      listFlops.rowWrites += Number(totals[Total.Learnings]);
      listFlops.flips += Number(totals[Total.ListFlips]);
    }
    totals.fill(0n, Total.Switches);
  }
}
