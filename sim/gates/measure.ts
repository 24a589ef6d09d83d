import { InputError } from "../../src/common/errors.js";
import type { Design } from "../../src/config/design.js";
import { describeHardware } from "../../src/hardware/cache.js";
import type { Gates } from "../../src/result/power-result.js";
import type { Batch } from "../../src/trace/batch.js";
import type { Difference } from "../difference.js";
import { measureSwitching, type SwitchingOptions } from "../switching/measure.js";
import { requireTool, tools } from "../tools.js";
import { logicCosts } from "./costs.js";
import type { Liberty } from "./liberty/read.js";
import { synthesize } from "./yosys.js";

/** What the logic costs, unless its netlist departed from the golden model. */
export interface GateMeasurement {
  gates?: Gates;
  difference?: Difference;
}

/** Building takes about a minute for each 4,000 bits. */
const maxLogicBits = 12_000;

/** Gates grow with the flip-flops, and with the SRAMs' outputs, which are all selected and compared. */
function checkSize(design: Design): void {
  const bits = describeHardware(design).arrays.reduce(
    (sum, array) => sum + array.bits * (array.kind === "sram" || array.reads ? 1 : array.rows),
    0,
  );
  if (bits <= maxLogicBits) return;
  const [has, most] = [bits, maxLogicBits].map((count) => count.toLocaleString("en-US"));
  throw new InputError(
    `This cache is too large for --gates: its flip-flops and SRAM outputs come to ${has} bits, and the most is ${most}. Measure one with fewer sets, ways or banks, or write --saif for your own synthesis.`,
  );
}

/** Synthesizes the logic, holds that netlist to the golden model on a trace, and prices what it did. */
export async function measureGates(
  design: Design,
  batches: AsyncIterable<Batch>,
  liberty: Liberty,
  options: SwitchingOptions,
): Promise<GateMeasurement> {
  const { onProgress } = options;
  checkSize(design);
  const [yosys, opensta] = await Promise.all([tools.yosys, tools.sta, tools.verilator].map(requireTool));
  const { netlist, verilog } = await synthesize(design, liberty, () => onProgress?.("Synthesizing in yosys"));
  onProgress?.(`The netlist has ${netlist.cells.length} cells`);
  const { switching, difference } = await measureSwitching(design, batches, options, verilog);
  if (!switching) return { difference };
  onProgress?.("Finding period and power in sta");
  const costs = await logicCosts(netlist, liberty, switching, 1000 / design.config.system.clockMHz);
  return { gates: { library: liberty.name, tools: { yosys, opensta }, ...costs } };
}
