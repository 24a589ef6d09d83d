import type { Design } from "../../src/config/design.js";
import type { Gates } from "../../src/result/power-result.js";
import type { Batch } from "../../src/trace/batch.js";
import type { Difference } from "../difference.js";
import { measureSwitching, type SwitchingOptions } from "../switching/measure.js";
import { requireTool, tools } from "../tools.js";
import { logicCosts } from "./costs.js";
import type { Liberty } from "./liberty.js";
import { synthesize } from "./yosys.js";

/** What the logic costs, unless its netlist departed from the golden model. */
export interface GateMeasurement {
  gates?: Gates;
  difference?: Difference;
}

/** Synthesizes the logic, holds that netlist to the golden model on a trace, and prices what it did. */
export async function measureGates(
  design: Design,
  batches: AsyncIterable<Batch>,
  liberty: Liberty,
  options: SwitchingOptions,
): Promise<GateMeasurement> {
  const { onProgress } = options;
  const [yosys, opensta] = await Promise.all([tools.yosys, tools.sta, tools.verilator].map(requireTool));
  const { netlist, verilog } = await synthesize(design, liberty, () => onProgress?.("Synthesizing in yosys"));
  onProgress?.(`The netlist has ${netlist.cells.length} cells`);
  const { switching, difference } = await measureSwitching(design, batches, options, verilog);
  if (!switching) return { difference };
  onProgress?.("Finding period and power in sta");
  const costs = await logicCosts(netlist, liberty, switching, 1000 / design.config.system.clockMHz);
  return { gates: { library: liberty.path, tools: { yosys, opensta }, ...costs } };
}
