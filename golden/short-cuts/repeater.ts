import { logLength } from "../../kernels/layout/cursor.js";
import { entriesStart, entryBits, Field, logStart, Variable } from "../../kernels/layout/repeated-hits.js";
import { startKernel } from "../../src/kernel.js";
import { Cursor, type CursorFunctions } from "../core/cursor.js";
import type { Gate } from "../core/gate.js";
import type { Parts } from "../core/parts.js";
import type { ProbeBuffer } from "../core/seams.js";

/** Runs kernels/repeated-hits.ts, and tells the clock, the buffer and the zones what it did. */
export class Repeater {
  readonly cursor: Cursor;
  readonly variables: Int32Array;
  readonly entries: Int32Array;
  /** Whether a write to a dirty line changes nothing but counts. */
  readonly countsWrites: boolean;
  private readonly kernel: (first: number, last: number, most: number) => number;
  private readonly log: Int32Array;

  constructor(
    private readonly parts: Parts,
    private readonly gate: Gate,
  ) {
    const { design, buffer, rows } = parts;
    const entryWords = design.rows << entryBits;
    const kernel = startKernel<CursorFunctions & { repeat: Repeater["kernel"] }>(
      "repeated-hits",
      entriesStart + 4 * entryWords,
    );
    const { functions, memory } = kernel;
    this.kernel = functions.repeat;
    this.cursor = new Cursor(design.lineBytes, kernel);
    this.entries = new Int32Array(memory, entriesStart, entryWords);
    this.log = new Int32Array(memory, logStart, 2 * logLength);
    this.countsWrites = design.config.writePolicy === "write-back" && !buffer?.keepsBytes;

    const variables = new Int32Array(memory, 0, Variable.Logged + 1);
    variables[Variable.OffsetBits] = design.offsetBits;
    variables[Variable.WordBytes] = design.wordBytes;
    variables[Variable.SlowerBy] = design.config.hitCycles - 1;
    variables[Variable.IsBuffered] = Number(buffer !== undefined);
    variables[Variable.CountsWrites] = Number(this.countsWrites);
    variables[Variable.ZoneMask] = rows?.zone?.mask ?? 0;
    this.variables = variables;
  }

  /** Counts accesses for as long as they hit as the last in their row did, up to `most`, and returns how many. */
  repeat(most: number): number {
    const { variables, cursor } = this;
    const { clock, buffer, rows } = this.parts;
    const spare = variables[Variable.Spare];
    if (buffer !== undefined) this.askBuffer(buffer);
    if (rows?.zone !== undefined) variables[Variable.Zone] = rows.zone.current;
    const hits = this.kernel(cursor.at, cursor.end, most);
    cursor.at = variables[Variable.At];
    if (buffer !== undefined) this.tellBuffer(buffer, hits);
    if (variables[Variable.Logged] > 0) this.enterZones(spare);
    clock.now += spare - variables[Variable.Spare];
    return hits;
  }

  /** Where the entry of the last hit starts. */
  get lastEntry(): number {
    return this.variables[Variable.LastRow] << entryBits;
  }

  private askBuffer(buffer: ProbeBuffer): void {
    this.variables[Variable.Held] = buffer.held;
    if (this.countsWrites) this.variables[Variable.Marked] = buffer.takeMarks() ? 1 : 0;
  }

  private tellBuffer(buffer: ProbeBuffer, hits: number): void {
    const { variables } = this;
    const probes = variables[Variable.Probes];
    const set = this.entries[this.lastEntry | Field.Set];
    variables[Variable.Spare] -= buffer.probed(hits - probes, probes, variables[Variable.Held], set);
    if (!this.countsWrites) return;
    buffer.wroteAgain(
      variables[Variable.Writes],
      variables[Variable.BytesWritten],
      variables[Variable.Clearings],
      variables[Variable.Marked] === 1,
    );
  }

  /** Puts in the waits of probes that start ahead of the clock. No controller has a limit to keep then. */
  private enterZones(spareAtStart: number): void {
    const { log, gate } = this;
    const { clock, lines } = this.parts;
    for (let at = 0, end = 2 * this.variables[Variable.Logged]; at < end; at += 2) {
      const ahead = spareAtStart - log[at + 1];
      clock.now += ahead;
      gate.need(log[at], lines.allWays, true);
      clock.now -= ahead;
    }
  }
}
