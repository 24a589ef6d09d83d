import { bitsFor, type Design } from "../../config/design.js";
import type { SramMeter } from "../meters.js";
import { clock, input, type Module, output, type Port } from "../module.js";
import { traitsOf } from "../traits.js";

const sized = (parameter: string, port: Port): Port => ({ ...port, parameter });

export function powerPinsOf(design: Design): Pick<SramMeter, "sleeps" | "wakes" | "rowRest"> {
  const { bankWakeCycles, rowRest } = traitsOf(design);
  return { sleeps: bankWakeCycles > 0, wakes: design.config.levels?.wake === "set", rowRest };
}

/** The one module of which all tag and data arrays are instances. */
export function sram(design: Design): Module {
  const { sleeps, wakes, rowRest } = powerPinsOf(design);
  const addressBits = Math.max(1, design.rowBits);
  return {
    template: "core/sram",
    summary: `A synchronous single-port SRAM of ${design.rows} rows. Its output holds until the next read.`,
    parameters: { BITS: design.lineBits, LANES: design.lineBytes },
    ports: {
      ...clock,
      sleep_i: sleeps && input("bit", "all rows sleep, and keep their contents"),
      wake_i: wakes && input("bit", "wake the addressed row, and keep it awake"),
      row_sleep_i: rowRest === "sleep" && input(design.rows, "rows that sleep, and keep their contents"),
      row_off_i: rowRest === "off" && input(design.rows, "rows that are off, and lose their contents"),
      en_i: input("bit", "read or write"),
      we_i: input("bit", "1 writes, 0 reads"),
      addr_i: input(addressBits, "row"),
      wmask_i: sized("LANES", input(design.lineBytes, "lanes to write")),
      wdata_i: sized("BITS", input(design.lineBits, "data to write")),
      rdata_o: sized("BITS", output(design.lineBits, "the row last read")),
    },
    values: { addressBits, timerBits: bitsFor(traitsOf(design).bankWakeCycles) },
  };
}
