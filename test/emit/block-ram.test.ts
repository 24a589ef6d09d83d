import { execa } from "execa";
import { expect, test } from "vitest";
import { busyTrace, cosim, editedRtl, matches } from "../sim/support.js";
import { folderOf, verilogOf } from "../support/verilog.js";

/** 512 rows of 32 data bits and 16 tag bits. An iCE40 block holds 4 Kbit, and an ECP5 block 18. */
const config = { size: 2048, ways: 1, lineBytes: 4, addressBits: 27 };

test.each([
  { family: "ice40", cell: "SB_RAM40_4K", blocks: 6, more: {} },
  { family: "ecp5", cell: "(DP16KD|PDPW16KD)", blocks: 2, more: { retention: { kind: "decay" } } },
])("the tags and data become block RAM on $family", async ({ family, cell, blocks, more }) => {
  const script = `synth_${family} -top cache_storage -run :map_ffram; tee -o /dev/stdout stat`;
  const cwd = folderOf(verilogOf({ ...config, ...more }));
  const { stdout } = await execa({ cwd })`yosys -q -p ${script} cache_sram.v cache_storage.v`;
  const found = [...stdout.matchAll(new RegExp(`${cell} +(?<count>\\d+)`, "g"))];
  expect(found.reduce((sum, { groups }) => sum + Number(groups.count), 0)).toBe(blocks);
  expect(stdout).not.toMatch(/\$mem|DPR16X4/);
});

test("the SRAM that synthesis sees behaves as the one that is simulated", async () => {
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
});
