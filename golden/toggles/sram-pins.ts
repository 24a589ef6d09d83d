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
import type { Datapath } from "../cache/datapath.js";
import type { Scheduler } from "../engine/scheduler.js";
import type { Signal, Signals } from "./signal.js";

/** The pins of one SRAM. */
class Sram {
  readonly sleep: Signal;
  private readonly enable: Signal;
  private readonly writeEnable: Signal;
  private readonly address: Signal;
  /** Which of a line's narrow rows. */
  private readonly part: Signal | undefined;
  private readonly mask: Signal;
  private readonly input: Signal;
  private readonly output: Signal;
  private readonly wake: Signal;
  /** A wake holds the address for as long as it lasts. */
  private waking = false;

  constructor(
    name: string,
    bits: number,
    maskBits: number,
    parts: number,
    { design, power }: Datapath,
    signals: Signals,
  ) {
    // Only the plain waking of one set is estimated.
    const sleeps = Number(design.traits.wakesOneSet && power.length === 1);
    this.enable = signals.add(`${name}.en_i`);
    this.writeEnable = signals.add(`${name}.we_i`);
    this.address = signals.add(`${name}.addr_i`, Math.max(1, design.rowBits));
    this.part = parts > 1 ? signals.add(`${name}.part_i`, Math.log2(parts)) : undefined;
    this.mask = signals.add(`${name}.wmask_i`, maskBits);
    this.input = signals.add(`${name}.wdata_i`, bits);
    this.output = signals.add(`${name}.rdata_o`, bits);
    this.sleep = signals.add(`${name}.sleep_i`, sleeps);
    this.wake = signals.add(`${name}.wake_i`, sleeps);
  }

  read(cycle: number, row: number, part: number, value: Bits): void {
    this.select(cycle, row, part);
    this.output.set(cycle + 1, value);
  }

  write(cycle: number, row: number, part: number, value: Bits, mask?: Bits): void {
    this.select(cycle, row, part);
    this.writeEnable.pulse(cycle);
    this.input.pulse(cycle, cycle, value);
    if (mask !== undefined) this.mask.pulse(cycle, cycle, mask);
  }

  wakeRow(cycle: number, row: number, awake: boolean): void {
    this.waking = awake;
    this.wake.set(cycle, Number(awake));
    this.address.set(cycle, awake ? row : 0);
  }

  private select(cycle: number, row: number, part: number): void {
    this.enable.pulse(cycle);
    this.part?.pulse(cycle, cycle, part);
    if (!this.waking) this.address.pulse(cycle, cycle, row);
  }
}

/** The pins of every SRAM. A row that was never written reads as 0. */
export class SramPins implements SramWatcher {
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
    const srams = (array: string, bits: number, maskBits: number, parts: number): Sram[][] =>
      Array.from({ length: design.banks }, (_, bank) =>
        Array.from(
          { length: design.ways },
          (_, way) => new Sram(`${array}_b${bank}_w${way}`, bits, maskBits, parts, path, signals),
        ),
      );
    this.tags = srams("tag", design.tagBits, 1, 1);
    this.data = srams("data", design.dataBits, design.dataBytes, design.rowsPerLine);
    this.everyByte = new Uint8Array(design.dataBytes).fill(1);
  }

  read(set: number, tagWays: WayMask, dataWays: WayMask, word: number): void {
    const { scheduler, lines } = this;
    const part = this.partOf(word * this.design.wordBytes);
    const [bank, row] = this.place(set);
    for (let rest = tagWays; rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      this.tags[bank][way].read(scheduler.now, row, 0, lines.tagOf(set, way));
    }
    for (let rest = dataWays; rest !== 0; rest = withoutLowest(rest)) {
      const way = lowestWay(rest);
      this.data[bank][way].read(scheduler.now, row, part, this.bytesOf(set, way, part));
    }
  }

  readLine(set: number, way: number, withTag: boolean): void {
    const { now } = this.scheduler;
    const { rowsPerLine, config } = this.design;
    const [bank, row] = this.place(set);
    if (withTag) this.read(set, 1 << way, 0, 0);
    for (let part = 0; part < rowsPerLine; part++)
      this.data[bank][way].read(now + part * config.hitCycles, row, part, this.bytesOf(set, way, part));
  }

  writeLine(set: number, way: number): void {
    const { now } = this.scheduler;
    const [bank, row] = this.place(set);
    this.tags[bank][way].write(now, row, 0, this.lines.tagOf(set, way));
    const last = this.design.rowsPerLine - 1;
    for (let part = 0; part <= last; part++)
      this.data[bank][way].write(now - last + part, row, part, this.bytesOf(set, way, part), this.everyByte);
  }

  writeBytes(set: number, way: number, patch: Patch): void {
    const [bank, row] = this.place(set);
    const bytes = new Uint8Array(this.design.lineBytes);
    applyPatch(patch, bytes);
    const part = this.partOf(patch.first);
    this.data[bank][way].write(
      this.scheduler.now,
      row,
      part,
      this.cut(bytes, part),
      this.cut(patch.strobes, part),
    );
  }

  holdAwake(set: number, awake: boolean): void {
    const [bank, row] = this.place(set);
    for (const sram of this.inBank(bank)) sram.wakeRow(this.scheduler.now, row, awake);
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
