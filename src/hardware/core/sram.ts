import { bitsFor } from "../../common/numbers.js";
import type { Design } from "../../contracts/design.js";
import type { Module, Port } from "../../contracts/hardware.js";
import type { SramMeter } from "../../contracts/meters.js";
import { clock, coreTemplates, input, output } from "../module.js";

const sized = (parameter: string, port: Port): Port => ({ ...port, parameter });

/** The meter of one instance of `sram`. */
export function sramMeter(
  { rows, traits }: Design,
  instance: Pick<SramMeter, "name" | "path" | "holds" | "bits" | "lanes">,
): SramMeter {
  const power = { sleeps: traits.bankWakeCycles > 0, wakes: traits.wakesOneSet, rowState: traits.rowState };
  return { kind: "sram", ...instance, rows, ...power };
}

/** The one module of which all tag and data arrays are instances. */
export function sram(design: Design): Module {
  const { bankWakeCycles, wakesOneSet, rowState } = design.traits;
  const addressBits = Math.max(1, design.rowBits);
  return {
    template: "sram",
    folder: coreTemplates,
    summary: `A synchronous single-port SRAM of ${design.rows} rows. Its output holds until the next read.`,
    parameters: { BITS: design.lineBits, LANES: design.lineBytes },
    ports: {
      ...clock,
      sleep_i: bankWakeCycles > 0 && input("bit", "all rows sleep, and keep their contents"),
      wake_i: wakesOneSet && input("bit", "wake the addressed row, and keep it awake"),
      row_sleep_i: rowState === "sleep" && input(design.rows, "rows that sleep, and keep their contents"),
      row_off_i: rowState === "off" && input(design.rows, "rows that are off, and lose their contents"),
      en_i: input("bit", "read or write"),
      we_i: input("bit", "1 writes, 0 reads"),
      addr_i: input(addressBits, "row"),
      wmask_i: sized("LANES", input(design.lineBytes, "lanes to write")),
      wdata_i: sized("BITS", input(design.lineBits, "data to write")),
      rdata_o: sized("BITS", output(design.lineBits, "the row last read")),
    },
    values: { addressBits, timerBits: bitsFor(bankWakeCycles) },
  };
}
