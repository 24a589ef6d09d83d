import { execa } from "execa";
import { expect, test } from "vitest";
import { has } from "../support/registered.js";
import { folderOf, verilogOf } from "../support/verilog.js";

const config = {
  size: 64,
  ways: 2,
  lineBytes: 4,
  wordBytes: 4,
  levels: { wake: "bank" },
  retention: { kind: "drowsy" },
};

/** Reads a row, after putting to sleep whatever its arguments name. */
const bench = `
  module bench;
    reg clk = 0, en = 0, bank = 0, row = 0;
    cache_sram dut (.clk_i(clk), .en_i(en), .we_i(1'b0), .addr_i(0), .sleep_i(bank), .row_sleep_i(row));
    always #5 clk = !clk;
    initial begin
      #200 bank = $test$plusargs("bank");
      row = $test$plusargs("row");
      #20 en = 1;
      #20 $finish;
    end
  endmodule`;

const verilator = "verilator --binary -Wno-fatal --default-language 1364-2005 --top-module bench";

test.runIf(has(["drowsy", "variable-level"])).each([
  ["Icarus", "iverilog -g2005 -o bench", "vvp -n bench"],
  ["Verilator", `${verilator} -MAKEFLAGS 'CXX=c++ LINK=c++ OPT_FAST=-O0 OPT_GLOBAL=-O0'`, "obj_dir/Vbench"],
])("touching a sleeping row fails a user's own bench in %s", async (_, build, run) => {
  const shell = execa({ cwd: folderOf([...verilogOf(config), ["bench.v", bench]]), shell: true });
  await shell(`${build} cache_sram.v bench.v`);
  await shell(run);
  for (const asleep of ["bank", "row"]) {
    expect(await shell({ reject: false })(`ulimit -c 0; ${run} +${asleep}`)).toMatchObject({
      failed: true,
      stdout: expect.stringContaining("SRAM error: row 0"),
    });
  }
});
