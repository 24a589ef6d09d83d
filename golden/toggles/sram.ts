import type { Bits, SramPins } from "../../src/common/model.js";
import type { Design } from "../../src/contracts/design.js";
import type { Signal, Signals } from "./signal.js";

interface Shape {
  bits: number;
  /** With one lane, every write is whole and the mask is constant. */
  lanes?: number;
  /** The narrow rows of a line. */
  parts?: number;
}

/** The pins of one SRAM. Every SRAM of a cache has the same power pins, used or not. */
export class Sram implements SramPins {
  readonly sleep: Signal;
  /** `row_sleep_i` or `row_off_i`. */
  readonly rowPower: Signal;
  private readonly enable: Signal;
  private readonly writeEnable: Signal;
  private readonly address: Signal;
  private readonly part: Signal | undefined;
  private readonly mask: Signal;
  private readonly input: Signal;
  private readonly output: Signal;
  private readonly wake: Signal;
  /** A wake holds the address for as long as it lasts. */
  private waking = false;

  constructor(name: string, { bits, lanes = 1, parts = 1 }: Shape, design: Design, signals: Signals) {
    const { bankWakeCycles, wakesOneSet, rowState } = design.traits;
    this.enable = signals.add(`${name}.en_i`);
    this.writeEnable = signals.add(`${name}.we_i`);
    this.address = signals.add(`${name}.addr_i`, Math.max(1, design.rowBits));
    this.part = parts > 1 ? signals.add(`${name}.part_i`, Math.log2(parts)) : undefined;
    this.mask = signals.add(`${name}.wmask_i`, lanes);
    this.input = signals.add(`${name}.wdata_i`, bits);
    this.output = signals.add(`${name}.rdata_o`, bits);
    this.sleep = signals.add(`${name}.sleep_i`, Number(bankWakeCycles > 0));
    this.wake = signals.add(`${name}.wake_i`, Number(wakesOneSet));
    this.rowPower = signals.add(`${name}.row_${rowState}_i`, rowState ? design.rows : 0);
  }

  read(cycle: number, row: number, value: Bits, part = 0): void {
    this.select(cycle, row, part);
    this.output.set(cycle + 1, value);
  }

  write(cycle: number, row: number, value: Bits, part = 0, mask?: Bits): void {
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
