import type { Design } from "../../src/config/design.js";
import type { DataKind } from "../../src/result/power-result.js";
import type { Switching } from "../../src/result/switching.js";
import type { Batch } from "../../src/trace/batch.js";
import { cosimulate, type Difference } from "../cosimulate.js";
import { NetProbe } from "./net-probe.js";
import { rtlNets } from "./rtl-nets.js";

export interface SwitchingOptions {
  data: DataKind;
  seed: number;
  onProgress?: (message: string) => void;
}

/** The nets' activity, unless the Verilog departed from the golden model. */
export interface Measurement {
  switching?: Switching;
  difference?: Difference;
}

/** Co-simulates the RTL, or a netlist of it, in Verilator and counts what each net does. */
export async function measureSwitching(
  design: Design,
  batches: AsyncIterable<Batch>,
  { data, seed, onProgress }: SwitchingOptions,
  netlist?: Map<string, string>,
): Promise<Measurement> {
  const probe = new NetProbe(netlist ? new Map([[design.config.name, ["*"]]]) : rtlNets(design));
  const options = {
    stall: 0,
    quiet: true,
    data,
    seed,
    onProgress,
    netlist,
    probe,
    ...(netlist && { optimise: false }),
  };
  const { simulators } = await cosimulate(design, batches, { simulators: ["verilator"], ...options });
  const [{ difference }] = simulators;
  return difference ? { difference } : { switching: probe.switching };
}
