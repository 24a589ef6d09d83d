import { readFileSync } from "node:fs";
import { execa } from "execa";
import { expect } from "vitest";
import { describeHardware } from "../../src/hardware/cache.js";
import { sram } from "../../src/hardware/core/sram.js";
import { portsOf } from "../../src/hardware/module.js";
import { designOf } from "../sim/support.js";
import { folderOf, verilogOf } from "../support/verilog.js";

/** Two sets of two ways: addresses 0x20 apart share a set. */
const small = { size: 64, ways: 2, lineBytes: 16, wordBytes: 4, addressBits: 12 };

/** What the bench's memory holds at first, in the 32-bit word at this address. */
export const original = (address) => 0xa0000000 + address;

/** Runs Verilog statements beside one module, in Icarus, and gives the lines that were printed. */
async function simulate(config, module, ports, declarations, script) {
  const bench = `
    module bench;
      ${ports.map(([name, { direction, width }]) => (direction === "input" ? `reg [${width - 1}:0] ${name} = 0;` : `wire [${width - 1}:0] ${name};`)).join("\n")}
      ${module} dut (${ports.map(([name]) => `.${name}(${name})`).join(", ")});
      always #5 clk_i = !clk_i;
      task cycles(input integer count); repeat (count) @(posedge clk_i); endtask
      task show(input [8*32-1:0] label, input [31:0] value); $display("%0s=%0d", label, value); endtask
      ${declarations}
      initial begin ${script} $display("finished"); $finish; end
      initial begin cycles(5000); $display("hung"); $finish; end
    endmodule`;
  const tool = execa({ cwd: folderOf([...verilogOf(config), ["bench.v", bench]]) });
  await tool`iverilog -g2005 -s bench -o bench -f files.f bench.v`;
  const { stdout, failed } = await tool({ reject: false })`vvp -n bench`;
  expect(failed, stdout).toBe(stdout.includes("SRAM error:"));
  return stdout.split("\n").filter((line) => !/\$finish|^FATAL: |^ +Time: /.test(line));
}

/** The values that a script has shown, by label. It must have run to its end with no complaint. */
export function shown(lines) {
  const values = lines.filter((line) => line.includes("=")).map((line) => line.split("="));
  const rest = lines.filter((line) => !line.includes("="));
  if (rest.join() !== "finished") throw new Error(`the bench printed:\n${lines.join("\n")}`);
  return Object.fromEntries(values.map(([label, value]) => [label, Number(value)]));
}

/** Runs a script on a small cache, after its reset. It can use the tasks and variables of bench.vh. */
export async function onCache(changes, script) {
  const config = { ...small, ...changes };
  const design = designOf(config);
  const { cpuPort, memoryPort, controlPort } = design.config;
  const { top, registers } = describeHardware(design);
  const declarations = [
    cpuPort === "axi4-lite" ? "`define LITE" : "",
    memoryPort === "axi4" ? "`define AXI" : "",
    controlPort ? "`define CONTROL" : "",
    `localparam LINE = ${design.lineBytes}, WORD = ${design.wordBytes}, BUS = ${design.busBytes};`,
    ...(registers?.registers ?? []).map(({ name, index }) => `localparam ${name} = ${index};`),
    readFileSync(new URL("bench.vh", import.meta.url), "utf8"),
  ];
  const ports = Object.entries(top.ports);
  return shown(await simulate(config, "cache", ports, declarations.join("\n"), `reset; ${script}`));
}

/** Runs a script on one data SRAM of 32 bits, with the tasks `read(row)` and `write(row, data, lanes)`. */
export function onSram(changes, script) {
  const config = { ...small, lineBytes: 4, ...changes };
  const tasks = `
    task touch(input we, input integer row);
      begin en_i <= 1; we_i <= we; addr_i <= row; cycles(1); en_i <= 0; #1; end
    endtask
    task read(input integer row); touch(0, row); endtask
    task write(input integer row, input [31:0] data, input [3:0] lanes);
      begin wdata_i <= data; wmask_i <= lanes; touch(1, row); end
    endtask`;
  return simulate(config, "cache_sram", portsOf(sram(designOf(config))), tasks, script);
}
