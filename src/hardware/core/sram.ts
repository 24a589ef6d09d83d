import { bitsFor } from "../../common/numbers.js";
import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import type { SramMeter } from "../../contracts/meters.js";
import { clock, coreTemplates, input, output, sized } from "../module.js";

/** The meter of one instance of `sram`. */
export function sramMeter(
  { rows, rowsPerLine, traits }: Design,
  instance: Pick<SramMeter, "name" | "path" | "holds" | "bits" | "lanes">,
): SramMeter {
  const power = { sleeps: traits.bankWakeCycles > 0, wakes: traits.wakesOneSet, rowState: traits.rowState };
  return { kind: "sram", ...instance, rows, parts: instance.holds === "data" ? rowsPerLine : 1, ...power };
}

/** The one module of which all tag and data arrays are instances. Data in several `parts` a line has another. */
export function sram(design: Design, parts = 1): Module {
  const { bankWakeCycles, wakesOneSet, rowState } = design.traits;
  const addressBits = Math.max(1, design.rowBits);
  return {
    template: "sram",
    ...(parts > 1 && { name: "narrow-sram" }),
    folder: coreTemplates,
    summary: `A synchronous single-port SRAM of ${design.rows * parts} rows. Its output holds until the next read.`,
    parameters: { BITS: design.lineBits / parts, LANES: design.lineBytes / parts },
    ports: {
      ...clock,
      sleep_i: bankWakeCycles > 0 && input("bit", "all rows sleep, and keep their contents"),
      wake_i: wakesOneSet && input("bit", "wake the addressed row, and keep it awake"),
      row_sleep_i: rowState === "sleep" && input(design.rows, "rows that sleep, and keep their contents"),
      row_off_i: rowState === "off" && input(design.rows, "rows that are off, and lose their contents"),
      en_i: input("bit", "read or write"),
      we_i: input("bit", "1 writes, 0 reads"),
      addr_i: input(addressBits, "row"),
      part_i:
        parts > 1 && input(bitsFor(parts - 1), "the low bits of the row; power pins stand for all parts"),
      wmask_i: sized("LANES", input(design.lineBytes / parts, "lanes to write")),
      wdata_i: sized("BITS", input(design.lineBits / parts, "data to write")),
      rdata_o: sized("BITS", output(design.lineBits / parts, "the row last read")),
    },
    values: {
      addressBits,
      rowCount: parts > 1 ? 2 ** addressBits * parts : design.rows,
      row: parts > 1 ? "{addr_i, part_i}" : "addr_i",
      timerBits: bitsFor(bankWakeCycles),
    },
  };
}
