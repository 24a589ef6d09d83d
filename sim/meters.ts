import type { Activity, ActivityCounts, ArrayActivity } from "../src/contracts/activity.js";
import type { ArrayMeter, CountMeter, Expression, FlopMeter, SramMeter } from "../src/contracts/meters.js";
import { type Mismatch, mismatch } from "./difference.js";

/** The blocks of tallies that the SRAMs have, in the order of meters.v.hbs. */
const sramTallies = ["reads", "writes", "lanes", "wakes", "lowPower"] as const;

const talliesPerFlop = 3;

/** The hierarchical name of an instance below the cache's top module. */
export function instanceAt(path: string): string {
  return path ? `cachesmith_tb.dut.${path}` : "cachesmith_tb.dut";
}

function bind(expression: Expression | number, path: string): string {
  return String(expression).replace(/\$(?![a-z])/g, instanceAt(path));
}

/** The state of an SRAM's power pins, as meters.v.hbs wants it. */
function powerOf({ path, sleeps, wakes, rowState, rows }: SramMeter): string {
  const pin = (name: string): string => `${instanceAt(path)}.${name}`;
  const asleep = sleeps ? pin("sleep_i") : "1'b0";
  const woken = wakes ? `${asleep} && ${pin("wake_i")}` : "1'b0";
  if (!rowState) return `{${asleep}, ${woken}}`;
  const own = pin(`row_${rowState}_i`);
  const wokenRow = wakes ? `${woken} ? ${rows}'d1 << ${pin("addr_i")} : ${rows}'d0` : `${rows}'d0`;
  return sleeps ? `${own} | (${asleep} ? ~(${wokenRow}) : ${rows}'d0)` : own;
}

/** A Verilog function that counts the ones in a vector of up to this many bits. */
function counter(name: string, width: number): object {
  return { name, words: Math.ceil(width / 32) };
}

function amountOf({ name, add }: CountMeter): string {
  if (typeof add === "object") return `${name}_ones(${bind(add.ones, "")})`;
  return add === undefined ? "1" : { tags: "tag_reads", data: "data_reads" }[add];
}

/**
 * Lays a design's meters out as one row of tallies: the SRAMs', then writes, bits and reads for each
 * other array, then the counts. The bench adds to the tallies, and this reads them back.
 */
export class Meters {
  readonly srams: SramMeter[];
  readonly tallies: number;
  private readonly flops: FlopMeter[];
  private readonly firstFlop: number;
  private readonly firstCount: number;

  constructor(
    arrays: readonly ArrayMeter[],
    private readonly counts: readonly CountMeter[],
    private readonly countNames: readonly string[],
  ) {
    this.srams = arrays.filter((array) => array.kind === "sram");
    this.flops = arrays.filter((array) => array.kind === "flops");
    this.firstFlop = sramTallies.length * this.srams.length;
    this.firstCount = this.firstFlop + talliesPerFlop * this.flops.length;
    this.tallies = this.firstCount + countNames.length;
  }

  /** What meters.v.hbs lays out. */
  templateValues(): object {
    const { srams, tallies } = this;
    const flopRules = this.flops.flatMap(({ name, path, writes, reads }, index) => {
      const tally = this.firstFlop + talliesPerFlop * index;
      const any = writes.map(({ when }) => `(${bind(when, path)})`).join(" || ");
      return [
        { name, when: any || "1'b0", tally, add: "1" },
        ...writes.map(({ when, bits }) => ({
          name,
          when: bind(when, path),
          tally: tally + 1,
          add: bind(bits, path),
        })),
        ...(reads ? [{ name, when: bind(reads, path), tally: tally + 2, add: "1" }] : []),
      ];
    });
    const countRules = this.counts.map((meter) => ({
      name: meter.name,
      when: bind(meter.when, ""),
      tally: this.firstCount + this.countNames.indexOf(meter.name),
      add: amountOf(meter),
    }));
    const tagBits = srams.map(({ holds }) => (holds === "tags" ? 1 : 0)).reverse();
    const [{ rows, sleeps, rowState }] = srams;
    const widestMask = Math.max(...srams.map(({ lanes }) => lanes));
    return {
      srams: srams.map((sram) => ({ instance: instanceAt(sram.path), power: powerOf(sram) })),
      sramCount: srams.length,
      rows,
      savesPower: sleeps || rowState !== false,
      rowsRest: rowState !== false,
      powerBits: rowState ? rows : 2,
      tagMask: `${srams.length}'b${tagBits.join("")}`,
      widestMask,
      counters: [
        counter("ones", 512),
        counter("lane_ones", widestMask),
        ...(rowState ? [counter("row_ones", rows)] : []),
        ...this.counts.flatMap(({ name, add }) =>
          typeof add === "object" ? [counter(`${name}_ones`, add.width)] : [],
        ),
      ],
      tallies,
      rules: [...flopRules, ...countRules],
    };
  }

  /** The activity of a window in which the tallies grew by these amounts. */
  activity(cycles: number, grown: readonly number[]): Activity {
    const counts = Object.fromEntries(
      this.countNames.map((name, index) => [name, grown[this.firstCount + index]]),
    );
    const idle = ({ name, kind, rows, bits }: ArrayMeter): ArrayActivity => ({
      name,
      kind,
      rows,
      bits,
      reads: 0,
      writes: 0,
      bitsWritten: 0,
      wakes: 0,
      awakeRowCycles: rows * cycles,
      sleepRowCycles: 0,
      offRowCycles: 0,
    });
    const srams = this.srams.map((sram, index) => {
      const [reads, writes, lanes, wakes, lowPower] = sramTallies.map(
        (_, block) => grown[block * this.srams.length + index],
      );
      const bitsWritten = (lanes * sram.bits) / sram.lanes;
      const rows = sram.rows * sram.parts;
      const lowPowerCycles = {
        [sram.rowState === "off" ? "offRowCycles" : "sleepRowCycles"]: lowPower * sram.parts,
      };
      const awakeRowCycles = rows * cycles - lowPower * sram.parts;
      return {
        ...idle(sram),
        rows,
        reads,
        writes,
        bitsWritten,
        wakes: wakes * sram.parts,
        awakeRowCycles,
        ...lowPowerCycles,
      };
    });
    const flops = this.flops.map((flop, index): ArrayActivity => {
      const [writes, bitsWritten, reads] = grown.slice(this.firstFlop + talliesPerFlop * index);
      return { ...idle(flop), kind: flop.reads ? "sram" : flop.kind, reads, writes, bitsWritten };
    });
    return { cycles, counts: counts as ActivityCounts, arrays: [...srams, ...flops] };
  }
}

/** The same activity, with its arrays in the order in which another lists them. */
export function inOrderOf(model: Activity, measured: Activity): Activity {
  const position = new Map(model.arrays.map(({ name }, index) => [name, index]));
  const rank = ({ name }: ArrayActivity): number => position.get(name) ?? position.size;
  return { ...measured, arrays: measured.arrays.toSorted((a, b) => rank(a) - rank(b)) };
}

/** The first figure that differs. Arrays come before counts, since they say more about where to look. */
export function activityMismatch(expected: Activity, got: Activity): Mismatch | undefined {
  const names = ({ arrays }: Activity): string => arrays.map(({ name }) => name).join(" ");
  const overall =
    mismatch("cycles", expected.cycles, got.cycles) ?? mismatch("arrays", names(expected), names(got));
  if (overall) return overall;
  const fields = got.arrays.flatMap((array, index) =>
    (Object.keys(array) as Exclude<keyof ArrayActivity, "flips">[]).map((field) =>
      mismatch(`${array.name}.${field}`, expected.arrays[index][field], array[field]),
    ),
  );
  const counts = Object.entries(got.counts).map(([name, count]) =>
    mismatch(`counts.${name}`, expected.counts[name as keyof ActivityCounts], count),
  );
  return [...fields, ...counts].find((found) => found !== undefined);
}
