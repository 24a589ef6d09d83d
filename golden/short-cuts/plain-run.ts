import { logLength } from "../../kernels/layout/cursor.js";
import {
  logStart,
  newestBytes,
  newestStart,
  Variable,
  wayBits,
  writesStart,
} from "../../kernels/layout/plain-hits.js";
import { startKernel } from "../../src/kernel.js";
import { Cursor, type CursorFunctions } from "../core/cursor.js";
import type { Parts } from "../core/parts.js";
import type { Request } from "../core/request.js";
import { countHits, countProbes } from "./counting.js";
import type { ShortCut } from "./short-cut.js";

/**
 * A short cut through every hit of a plain cache, in which all hits read the same SRAMs and take the same time.
 * Its kernel searches the model's own tags, so only misses and commands are left to the core.
 */
export class PlainRun implements ShortCut {
  readonly cursor: Cursor;
  private readonly play: (first: number, last: number) => number;
  private readonly variables: Int32Array;
  private readonly log: Int32Array;
  private readonly writesByWay: Float64Array;
  private readonly newest: Int32Array;
  private readonly hitCycles: number;
  private uncountedHits = 0;

  constructor(private readonly parts: Parts) {
    const { sets, ways, offsetBits, lineBytes, wordBytes, config } = parts.design;
    const addressesStart = newestStart + sets * newestBytes;
    const validStart = addressesStart + 8 * sets * ways;
    const dirtyStart = validStart + 4 * sets;
    const kernel = startKernel<CursorFunctions & { play: PlainRun["play"] }>(
      "plain-hits",
      dirtyStart + 4 * sets,
    );
    const { functions, memory } = kernel;
    parts.lines.keepIn(memory, addressesStart, validStart, dirtyStart);

    const variables = new Int32Array(memory, 0, Variable.Logged + 1);
    variables[Variable.OffsetBits] = offsetBits;
    variables[Variable.SetMask] = sets - 1;
    variables[Variable.Ways] = ways;
    variables[Variable.WordBytes] = wordBytes;
    variables[Variable.AddressesStart] = addressesStart;
    variables[Variable.ValidStart] = validStart;
    variables[Variable.DirtyStart] = dirtyStart;
    this.variables = variables;
    this.cursor = new Cursor(lineBytes, kernel);
    this.play = functions.play;
    this.log = new Int32Array(memory, logStart, logLength);
    this.writesByWay = new Float64Array(memory, writesStart, 2 * ways);
    this.newest = new Int32Array(memory, newestStart, (sets * newestBytes) / 4);
    this.hitCycles = config.hitCycles;
  }

  run(): void {
    const { cursor, variables, log, parts } = this;
    const gaps = this.play(cursor.at, cursor.end);
    const hits = variables[Variable.Hits];
    if (hits === 0) return;
    const writes = variables[Variable.Writes];
    const logged = variables[Variable.Logged];
    cursor.at = variables[Variable.At];
    parts.clock.now += gaps + hits * this.hitCycles + writes;
    for (let i = 0; i < logged; i++) parts.replacement.hit(log[i] >> wayBits, log[i] & ((1 << wayBits) - 1));
    countHits(parts, hits, writes, hits - logged);
    this.uncountedHits += hits;
  }

  passedBy(line: Request | undefined): void {
    const { newest } = this;
    if (line === undefined) {
      newest.fill(0);
    } else {
      const at = line.home * (newestBytes >> 2);
      newest[at] = 0;
      newest[at + 1] = 0;
    }
  }

  settle(): void {
    const { parts, writesByWay, uncountedHits } = this;
    const { lines, design } = parts;
    let reads = uncountedHits;
    for (let way = 0; way < design.ways; way++) {
      lines.writeAgain(0, way, writesByWay[2 * way], writesByWay[2 * way + 1]);
      reads -= writesByWay[2 * way];
    }
    countProbes(parts, 0, lines.allWays, uncountedHits, lines.allWays, reads);
    writesByWay.fill(0);
    this.uncountedHits = 0;
  }
}
