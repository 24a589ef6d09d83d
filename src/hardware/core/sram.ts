import { bitsFor, type Design } from "../../config/design.js";
import { clock, input, type Module, output, type Port } from "../module.js";
import { traitsOf } from "../traits.js";

const sized = (parameter: string, port: Port): Port => ({ ...port, parameter });

/** The one module of which all tag and data arrays are instances. */
export function sram(design: Design): Module {
  const { wakeCycles } = traitsOf(design);
  const sleeps = wakeCycles > 0;
  const addressBits = Math.max(1, design.rowBits);
  return {
    template: "core/sram",
    summary: `A synchronous single-port SRAM of ${design.rows} rows. Its output holds until the next read.`,
    parameters: { BITS: design.lineBits, LANES: design.lineBytes },
    ports: {
      ...clock,
      sleep_i: sleeps && input("bit", "all rows sleep, and keep their contents"),
      wake_i: sleeps && input("bit", "wake the addressed row, and keep it awake"),
      en_i: input("bit", "read or write"),
      we_i: input("bit", "1 writes, 0 reads"),
      addr_i: input(addressBits, "row"),
      wmask_i: sized("LANES", input(design.lineBytes, "lanes to write")),
      wdata_i: sized("BITS", input(design.lineBits, "data to write")),
      rdata_o: sized("BITS", output(design.lineBits, "the row last read")),
    },
    values: { addressBits, timerBits: bitsFor(wakeCycles) },
  };
}
