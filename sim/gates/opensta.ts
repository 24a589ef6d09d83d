import { tmpdir } from "node:os";
import { ToolError } from "../../src/common/errors.js";
import { runTool, tools } from "../tools.js";
import { inWorkFolder } from "../work-folder.js";
import type { Edges } from "./liberty/power.js";
import { cellOf, type Liberty } from "./liberty/read.js";
import { librariesOf } from "./liberty/write.js";
import type { Bit, Netlist } from "./netlist.js";
import { timingVerilog } from "./netlist-verilog.js";

export interface Timing {
  minPeriodNs: number;
  /** The transition times of each net that a cell drives, in seconds. */
  slews: Map<Bit, Edges>;
}

const trialNs = 100;

function script(top: string, libraries: string[]): string {
  return `${libraries.map((file) => `read_liberty ${file}`).join("\n")}
read_verilog netlist.v
link_design ${top}
set_cmd_units -time ns
create_clock -name clock -period ${trialNs} [get_ports clk_i]
foreach port [all_inputs] {
  if {[get_full_name $port] ni {clk_i rst_ni}} { set_input_delay 0 -clock clock $port }
}
set_output_delay 0 -clock clock [all_outputs]
report_worst_slack -digits 3
foreach pin [get_pins */*] {
  if {![$pin is_driver]} continue
  set vertex [lindex [$pin vertices] 0]
  puts "@slews [get_full_name $pin] [$vertex slew rise max] [$vertex slew fall max]"
}
`;
}

/**
 * Times a netlist in OpenSTA, with an ideal clock and no wires. Its power is not asked for: version 2.0.17 charges
 * each toggle with both a rise and a fall, weighs a gate's inputs by shares that do not add up to 1, and takes no
 * measured activity.
 */
export async function timeNetlist(netlist: Netlist, liberty: Liberty): Promise<Timing> {
  const used = [...new Set(netlist.cells.map(({ type }) => type))].map((type) => cellOf(liberty, type));
  const files = new Map(librariesOf(liberty, used).map((text, index) => [`cells${index}.lib`, text]));
  files.set("script.tcl", script(netlist.name, [...files.keys()])).set("netlist.v", timingVerilog(netlist));
  const output = await inWorkFolder({ root: tmpdir(), variable: "TMPDIR" }, files, (folder) =>
    runTool(tools.sta, ["-no_splash", "-no_init", "-exit", "script.tcl"], folder),
  );
  const failure = (what: string): ToolError => new ToolError(`sta failed on ${liberty.name}:\n${what}`);

  // It goes on after an error, and ends with status 0.
  const error = /^Error.*/m.exec(output)?.[0];
  if (error) throw failure(error);
  const slackNs = Number(/^worst slack.* (\S+)$/m.exec(output)?.[1]);
  if (!Number.isFinite(slackNs)) throw failure(`It timed no path, and began: ${output.slice(0, 500)}`);

  const byPin = new Map(
    [...output.matchAll(/^@slews (\S+) (\S+) (\S+)$/gm)].map(([, pin, rise, fall]) => [pin, [rise, fall]]),
  );
  const slews = new Map<Bit, Edges>();
  for (const { name, type, pins } of netlist.cells) {
    for (const pin of pins.filter(({ direction }) => direction === "output")) {
      const [rise, fall] = (byPin.get(`${name}/${pin.name}`) ?? []).map((text) => Math.max(0, Number(text)));
      if (!Number.isFinite(rise + fall)) throw failure(`It gave no transition time for a ${type}.`);
      slews.set(pin.bits[0], [rise, fall]);
    }
  }
  return { minPeriodNs: Number((trialNs - slackNs).toFixed(3)), slews };
}
