import {
  applyPatch,
  type Bits,
  lowestWay,
  type Patch,
  type WayMask,
  withoutLowest,
} from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";
import type { Lines, SramWatcher } from "../arrays/lines.js";
import type { Srams } from "../arrays/srams.js";
import type { Datapath } from "../cache/datapath.js";
import type { Scheduler } from "../engine/scheduler.js";
import type { Signals } from "./signal.js";
import { Sram } from "./sram.js";

/** Each row has a power pin, which toggles as the row enters a low-power state or leaves it. */
function countRowChanges(array: Srams, pins: Sram[][]): void {
  for (const [bank, ways] of pins.entries()) {
    for (const [way, { rowPower }] of ways.entries()) rowPower.count(array.lastRowChanges(bank, way));
  }
}

/** The pins of the tag and data SRAMs. A row that was never written reads as 0. */
export class ArrayPins implements SramWatcher {
  /** By bank, and then by way. */
  private readonly tags: Sram[][];
  private readonly data: Sram[][];
  private readonly everyByte: Uint8Array;
  private readonly design: Design;
  private readonly scheduler: Scheduler;
  private readonly lines: Lines;

  constructor(path: Datapath, signals: Signals) {
    const { design } = path;
    this.design = design;
    this.scheduler = path.scheduler;
    this.lines = path.lines;
    const srams = (array: string, bits: number, lanes: number, parts: number): Sram[][] =>
      Array.from({ length: design.banks }, (_, bank) =>
        Array.from(
          { length: design.ways },
          (_, way) => new Sram(`${array}_b${bank}_w${way}`, { bits, lanes, parts }, design, signals),
        ),
      );
    this.tags = srams("tag", design.tagBits, 1, 1);
    this.data = srams("data", design.dataBits, design.dataBytes, design.rowsPerLine);
    this.everyByte = new Uint8Array(design.dataBytes).fill(1);
    signals.beforeClose(() => {
      countRowChanges(this.lines.tags, this.tags);
      countRowChanges(this.lines.data, this.data);
    });
  }

  read(set: number, tagWays: WayMask, dataWays: WayMask, word: number): void {
    const { scheduler, lines } = this;
    const part = this.partOf(word * this.design.wordBytes);
    const [bank, row] = this.place(set);
    for (let rest = tagWays; rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      this.tags[bank][way].read(scheduler.now, row, lines.tagOf(set, way));
    }
    for (let rest = dataWays; rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      this.data[bank][way].read(scheduler.now, row, this.bytesOf(set, way, part), part);
    }
  }

  readLine(set: number, way: number, withTag: boolean): void {
    const { now } = this.scheduler;
    const { rowsPerLine, config } = this.design;
    const [bank, row] = this.place(set);
    if (withTag) this.read(set, 1 << way, 0, 0);
    for (let part = 0; part < rowsPerLine; part++)
      this.data[bank][way].read(now + part * config.hitCycles, row, this.bytesOf(set, way, part), part);
  }

  writeLine(set: number, way: number): void {
    const { now } = this.scheduler;
    const [bank, row] = this.place(set);
    this.tags[bank][way].write(now, row, this.lines.tagOf(set, way));
    const last = this.design.rowsPerLine - 1;
    for (let part = 0; part <= last; part++)
      this.data[bank][way].write(now - last + part, row, this.bytesOf(set, way, part), part, this.everyByte);
  }

  writeBytes(set: number, way: number, patch: Patch): void {
    const [bank, row] = this.place(set);
    const bytes = new Uint8Array(this.design.lineBytes);
    applyPatch(patch, bytes);
    const part = this.partOf(patch.first);
    this.data[bank][way].write(
      this.scheduler.now,
      row,
      this.cut(bytes, part),
      part,
      this.cut(patch.strobes, part),
    );
  }

  holdAwake(set: number, awake: boolean): void {
    const [bank, row] = this.place(set);
    for (const sram of this.inBank(bank)) {
      if (this.design.traits.wakesOneSet) sram.wakeRow(this.scheduler.now, row, awake);
      else sram.sleep.set(this.scheduler.now, Number(!awake));
    }
  }

  sleepFrom(set: number): void {
    const { banks, rows } = this.design;
    for (let bank = 0; bank < banks; bank++) {
      for (const sram of this.inBank(bank))
        sram.sleep.set(this.scheduler.now + 1, Number(bank * rows >= set));
    }
  }

  private place(set: number): [bank: number, row: number] {
    return [set >> this.design.rowBits, set & (this.design.rows - 1)];
  }

  private inBank(bank: number): Sram[] {
    return [...this.tags[bank], ...this.data[bank]];
  }

  private partOf(byte: number): number {
    return Math.floor(byte / this.design.dataBytes);
  }

  /** A copy of one row's share of a line. */
  private cut(line: Uint8Array, part: number): Uint8Array {
    const { dataBytes } = this.design;
    return line.slice(part * dataBytes, (part + 1) * dataBytes);
  }

  private bytesOf(set: number, way: number, part: number): Bits {
    const line = this.lines.contents?.row(set, way);
    return line === undefined ? 0 : this.cut(line, part);
  }
}
