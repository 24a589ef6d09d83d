import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { busyTrace, cosim, editedRtl, matches } from "../sim/support.js";
import { scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";
import { folderOf, verilogOf } from "../support/verilog.js";

/** 512 rows of 32 data bits and 16 tag bits. An iCE40 block holds 4 Kbit, and an ECP5 block 18. */
const config = { size: 2048, ways: 1, lineBytes: 4, addressBits: 27 };

test.each(
  [
    { family: "ice40", cell: "SB_RAM40_4K", blocks: 6, more: {} },
    { family: "ecp5", cell: "(DP16KD|PDPW16KD)", blocks: 2, more: { retention: { kind: "decay" } } },
  ].filter(has),
)("the tags and data become block RAM on $family", async ({ family, cell, blocks, more }) => {
  const script = `synth_${family} -top cache_storage -run :map_ffram; tee -o cells.txt stat`;
  const cwd = folderOf(verilogOf({ ...config, ...more }));
  await execa({ cwd })`yosys -q -p ${script} cache_sram.v cache_storage.v`;
  const cells = readFileSync(join(cwd, "cells.txt"), "utf8");
  const found = [...cells.matchAll(new RegExp(`${cell} +(?<count>\\d+)`, "g"))];
  expect(found.reduce((sum, { groups }) => sum + Number(groups.count), 0)).toBe(blocks);
  expect(cells).not.toMatch(/\$mem|DPR16X4/);
});

test.runIf(has("set-buffer"))(
  "the SRAM that synthesis sees behaves as the one that is simulated",
  async () => {
    const small = {
      size: 64,
      ways: 2,
      lineBytes: 8,
      wordBytes: 4,
      setBuffer: "write-back",
      system: { memoryCycles: 2 },
    };
    const rtlDir = editedRtl(small, ["module cache_sram", "`define SYNTHESIS\nmodule cache_sram"]);
    const { simulators } = await cosim(small, busyTrace(small, 200), { rtlDir });
    expect(simulators).toMatchObject(matches(["icarus"]));
  },
);

test.runIf(has("set-buffer"))(
  "a replacement around a macro whose output does not hold co-simulates, as the manual says",
  async () => {
    const small = {
      size: 64,
      ways: 2,
      lineBytes: 8,
      setBuffer: "write-through",
      system: { memoryCycles: 2 },
    };
    const files = Object.fromEntries(verilogOf(small));
    const withOutput = (output) => `${/^module.*?^\);/ms.exec(files["cache_sram.v"])[0]}
    reg [BITS-1:0] macro [0:3], q, held;
    reg fresh;
    integer i;
    always @(posedge clk_i) begin
      for (i = 0; i < BITS; i = i + 1) if (en_i && we_i && wmask_i[i/(BITS/LANES)]) macro[addr_i][i] <= wdata_i[i];
      if (en_i) q <= we_i ? wdata_i : macro[addr_i];
      fresh <= en_i && !we_i;
      if (fresh) held <= q;
    end
    assign rdata_o = ${output};
    endmodule\n`;
    const agrees = async (output) => {
      const rtlDir = scratchFolder({ ...files, "cache_sram.v": withOutput(output) });
      return (await cosim(small, busyTrace(small, 100), { rtlDir })).simulators[0].match;
    };
    expect(await agrees("fresh ? q : held")).toBe(true);
    expect(await agrees("q")).toBe(false);
  },
);
