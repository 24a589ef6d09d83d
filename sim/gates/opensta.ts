import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ToolError } from "../../src/errors.js";
import { runTool, tools } from "../tools.js";
import { type Liberty, libertyFile } from "./liberty.js";
import type { Netlist } from "./netlist.js";
import { timingVerilog } from "./netlist-verilog.js";

/** One cell's power, in watts. */
export interface CellPower {
  dynamic: number;
  leakage: number;
}

/** A rate at which every net toggles, in toggles a cycle, or the lines of a SAIF file of the cells' pins. */
export type Stimulus = number | Iterable<string>;

const endOfReport = "@end";

/** OpenSTA on one netlist, with an ideal clock and no wires. */
export class OpenSta {
  constructor(
    private readonly netlist: Netlist,
    private readonly liberty: Liberty,
  ) {}

  async timing(): Promise<{ minPeriodNs: number; readsSaif: boolean }> {
    const trialNs = 100;
    const [slack, commands] = await this.run(trialNs, [
      "report_worst_slack -digits 3",
      "puts [info commands read_saif]",
    ]);
    const slackNs = Number(/^worst slack.* (\S+)$/m.exec(slack)?.[1]);
    if (!Number.isFinite(slackNs)) throw new ToolError(`sta timed no path. It said: ${slack.trim()}`);
    return { minPeriodNs: Number((trialNs - slackNs).toFixed(3)), readsSaif: commands.includes("read_saif") };
  }

  /** The power of every cell, in the netlist's order. */
  async power(periodNs: number, stimulus: Stimulus): Promise<CellPower[]> {
    const uniform = typeof stimulus === "number";
    const annotate = uniform
      ? `set_power_activity -global -activity ${stimulus} -duty 0.5`
      : `read_saif -scope ${this.netlist.name} pins.saif`;
    const [, report] = await this.run(
      periodNs,
      [annotate, "report_power -instances [get_cells *] -digits 6"],
      uniform ? {} : { "pins.saif": stimulus },
    );
    const powers = new Map<string, CellPower>();
    for (const line of report.split("\n")) {
      const [internal, switching, leakage, , name] = line.trim().split(/\s+/);
      powers.set(name, { dynamic: Number(internal) + Number(switching), leakage: Number(leakage) });
    }
    return this.netlist.cells.map(({ name, type }) => {
      const power = powers.get(name);
      if (power && Number.isFinite(power.dynamic + power.leakage)) return power;
      throw new ToolError(`sta gave no power for a ${type} of ${this.liberty.path}.`);
    });
  }

  /** Gives what each command printed. */
  private async run(
    periodNs: number,
    commands: string[],
    more: Record<string, Iterable<string>> = {},
  ): Promise<string[]> {
    const script = [
      `read_liberty ${libertyFile}`,
      "read_verilog netlist.v",
      `link_design ${this.netlist.name}`,
      "set_cmd_units -time ns",
      `create_clock -name clock -period ${periodNs} [get_ports clk_i]`,
      "foreach port [all_inputs] {",
      "  if {[get_full_name $port] ni {clk_i rst_ni}} { set_input_delay 0 -clock clock $port }",
      "}",
      "set_output_delay 0 -clock clock [all_outputs]",
      ...commands.flatMap((command) => [command, `puts ${endOfReport}`]),
    ];
    const files = {
      [libertyFile]: this.liberty.text,
      "netlist.v": timingVerilog(this.netlist),
      "script.tcl": `${script.join("\n")}\n`,
      ...more,
    };
    const folder = await mkdtemp(join(tmpdir(), "cachesmith-"));
    try {
      await Promise.all(Object.entries(files).map(([name, text]) => writeFile(join(folder, name), text)));
      const output = await runTool(tools.sta, ["-no_splash", "-no_init", "-exit", "script.tcl"], folder);
      // It goes on after an error, and ends with status 0.
      const error = /^Error.*/m.exec(output)?.[0];
      const reports = output.split(endOfReport).slice(0, -1);
      if (error || reports.length < commands.length)
        throw new ToolError(`sta failed on ${this.liberty.path}:\n${error ?? output.slice(-500)}`);
      return reports;
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }
}
