import * as layout from "../../kernels/hits/layout.js";
import { Tally, talliesPerWay, Variable } from "../../kernels/hits/layout.js";
import { startKernel } from "../../src/common/kernel.js";
import { countOnes, everyWay } from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";
import { SetState } from "../arrays/set-state.js";
import { Cursor } from "../bench/cursor.js";
import type { Datapath } from "../cache/datapath.js";

/** kernels/hits.ts says what each does. */
interface Functions {
  prepare(first: number, last: number): void;
  play(last: number, most: number): number;
  remember(set: number, way: number, tagWays: number, dataWays: number): void;
  forget(row: number): void;
  forgetAll(): void;
}

/** A running copy of kernels/hits.ts, with room in its memory for the state of a cache's sets. */
export class Kernel {
  readonly functions: Functions;
  readonly variables: Int32Array;
  readonly cursor: Cursor;
  readonly state: SetState;
  /** By class of miss. */
  readonly missCycles: Int32Array;
  readonly misses: Int32Array;
  readonly uses: Int32Array;
  readonly groups: Int32Array;
  private readonly tallies: Int32Array;

  constructor(design: Design) {
    const tallyCount = design.banks * (design.ways + 1) * talliesPerWay;
    const stateStart = layout.talliesStart + 8 * Math.ceil(tallyCount / 2);
    const { functions, memory } = startKernel<Functions>("hits", stateStart + SetState.bytesFor(design));
    const variables = new Int32Array(memory, 0, layout.variableCount);
    const state = new SetState(design, memory, stateStart);
    this.functions = { ...functions };
    this.variables = variables;
    this.cursor = new Cursor(design.lineBytes, memory, functions.prepare);
    this.state = state;
    this.missCycles = new Int32Array(memory, layout.missCyclesStart, layout.missClasses).fill(layout.never);
    this.misses = new Int32Array(memory, layout.missesStart, layout.missClasses);
    this.uses = new Int32Array(memory, layout.usesStart, layout.longestRun);
    this.groups = new Int32Array(memory, layout.groupsStart, 2 * layout.longestRun);
    this.tallies = new Int32Array(memory, layout.talliesStart, tallyCount);
    variables[Variable.OffsetBits] = design.offsetBits;
    variables[Variable.OffsetMask] = design.lineBytes - 1;
    variables[Variable.WordMask] = design.wordBytes - 1;
    variables[Variable.Sets] = design.sets;
    variables[Variable.RowBits] = design.rowBits;
    variables[Variable.Ways] = design.ways;
    variables[Variable.AllWays] = everyWay(design.ways);
    variables[Variable.WritesDirty] = Number(design.writeBack);
    variables[Variable.AddressesStart] = state.addresses.byteOffset;
    variables[Variable.LastUseStart] = state.lastUse.byteOffset;
    variables[Variable.ValidStart] = state.valid.byteOffset;
    variables[Variable.DirtyStart] = state.dirty.byteOffset;
    variables[Variable.LowStart] = state.low.byteOffset;
  }

  /** Moves what it has tallied into the counts of SRAMs and of ways. Returns the hits. */
  handIn({ design, lines, counters }: Datapath): { reads: number; writes: number; bytes: number } {
    const { tallies } = this;
    const { tags, data } = lines;
    const hits = { reads: 0, writes: 0, bytes: 0 };
    const [tagWays, dataWays] = [counters.counter("primaryWays"), counters.counter("dataWays")];
    for (let set = 0, at = 0; set < design.sets; set += design.rows) {
      for (let way = 0; way <= design.ways; way++, at += talliesPerWay) {
        const ways = way < design.ways ? 1 << way : lines.allWays;
        tags.read(set, ways, tallies[at + Tally.TagReads] + tallies[at + Tally.VictimReads]);
        data.read(set, ways, tallies[at + Tally.DataReads] + tallies[at + Tally.VictimReads]);
        tagWays.add(countOnes(ways) * tallies[at + Tally.TagReads]);
        dataWays.add(countOnes(ways) * tallies[at + Tally.DataReads]);
        if (way === design.ways) continue;
        const [lineWrites, writes, bytes] = [Tally.LineWrites, Tally.Writes, Tally.Bytes].map(
          (what) => tallies[at + what],
        );
        tags.write(set, way, lineWrites * tags.bits, lineWrites);
        data.write(set, way, lineWrites * data.bits + 8 * bytes, lineWrites + writes);
        hits.reads += tallies[at + Tally.Reads];
        hits.writes += writes;
        hits.bytes += bytes;
      }
    }
    tallies.fill(0);
    return hits;
  }
}
