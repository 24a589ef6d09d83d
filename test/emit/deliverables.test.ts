import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { generate } from "../../src/api/generate.js";
import { reportGenerated } from "../../src/cli/text/generated.js";
import { scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";

/** Where Debian's qflow-tech-osu018 puts it. */
const library = process.env.CACHESMITH_TEST_LIBERTY ?? "/usr/share/qflow/tech/osu018/osu018_stdcells.lib";

const plain = { name: "l1", size: 128, ways: 2, lineBytes: 16, wordBytes: 4, addressBits: 12 };
const buses = { ...plain, cpuPort: "axi4-lite", memoryPort: "axi4", busBytes: 4, controlPort: true };
const caches = Object.entries({
  plain,
  "AXI with a control port": buses,
  "levels on a line-wide AXI": { ...plain, levels: {}, memoryPort: "axi4" },
  "a switched lookup in two beats": {
    ...plain,
    lookup: { kind: "switched" },
    memoryPort: "axi4",
    busBytes: 8,
  },
});

async function generated(config, out = scratchFolder(), force = false) {
  const result = await generate(config, { out, force });
  const read = (name) => readFileSync(join(out, name), "utf8");
  const write = (name, text) => writeFileSync(join(out, name), text);
  return { ...result, read, write, tool: execa({ cwd: out, all: true }) };
}

test.each(caches.filter(has))("the example of %s compiles without a warning", async (_, config) => {
  const { tool } = await generated(config);
  expect((await tool`iverilog -g2005 -Wall -t null -s l1_example -f files.f l1_example.v`).all).toBe("");
  expect((await tool`verilator --lint-only -Wall -f files.f l1_example.v`).all).not.toMatch(/%/);
});

test.each(caches.filter(has))(
  "the waveforms of %s show pins that exist, in lanes of one length",
  async (_, config) => {
    const sheet = (await generated(config)).read("l1.md");
    const pictures = [...sheet.matchAll(/```text\n(.*?)\n```/gs)].map(([, picture]) => picture.split("\n"));
    expect(pictures.length).toBeGreaterThanOrEqual(4);
    for (const lanes of pictures) {
      expect(new Set(lanes.map((lane) => `${lane.length} ${lane.indexOf("~")}`)).size).toBe(1);
      for (const lane of lanes) expect(sheet).toContain(`| \`${lane.split(" ")[0]}\` |`);
    }
  },
);

test("the data sheet splits the address, and adds up the storage", async () => {
  const { read, srams } = await generated({ ...plain, banks: 2 });
  for (const row of ["Tag | [11:6] | 6", "Set: bank | [5:5]", "Set: row | [4:4]", "Word in the line | [3:2]"])
    expect(read("l1.md")).toContain(`| ${row} |`);
  // Valid, dirty and recency are 8 bits each; the request 11 + 36; the fill and victim lines 128 + 134.
  expect(read("l1.md")).toContain(
    "1,405 bits, 333 of them in flip-flops, for a capacity of 1,024: an overhead of 37.21%",
  );
  expect(srams).toEqual([
    { holds: "tag", instances: 4, rows: 2, bits: 6, lanes: 1 },
    { holds: "data", instances: 4, rows: 2, bits: 128, lanes: 16 },
  ]);
});

test.runIf(has("miss-tags"))("the report lists every SRAM shape, the miss tags' too", async () => {
  const report = reportGenerated(await generated({ ...plain, resize: { kind: "miss-tags" } }));
  expect(report).toMatch(/data +2 of +4 rows +× 128 bits +with byte enables/);
  expect(report).toMatch(/miss_tag +2 of +4 rows +× 6 bits/);
});

test("the FuseSoC core lists the Verilog, and keeps a name that YAML would take for a value", async () => {
  const { read } = await generated({ ...plain, name: "on" });
  expect(read("on.core")).toMatch(/^CAPI=2:\n/);
  expect(parse(read("on.core"), { version: "1.1" })).toMatchObject({
    name: "::on:0",
    filesets: { rtl: { files: read("files.f").trim().split("\n") }, constraints: { files: ["on.sdc"] } },
    targets: { default: { toplevel: "on" }, lint: { toplevel: "on", filesets: ["rtl"] } },
  });
});

test.runIf(has("axi4"))(
  "OpenSTA reads the constraints, and finds every port and register constrained",
  async () => {
    const tiny = { size: 8, ways: 1, lineBytes: 4, addressBits: 6, hitCycles: 2, system: { clockMHz: 40 } };
    const { tool, read, write } = await generated({ ...plain, ...tiny, memoryPort: "axi4", busBytes: 1 });
    const mapping = `synth -flatten -noabc -top l1; dfflibmap -liberty ${library}; abc -fast -liberty ${library}`;
    const script = `${mapping}; splitnets; opt_clean -purge; write_verilog -noattr -noexpr -simple-lhs gates.v`;
    await tool`yosys -q -p ${script} ${read("files.f").trim().split("\n")}`;
    const check = async (sdc) => {
      write("try.sdc", sdc);
      const steps = [`read_liberty ${library}`, "read_verilog gates.v", "link_design l1", "read_sdc try.sdc"];
      write(
        "check.tcl",
        [
          ...steps,
          "check_setup -no_input_delay -no_output_delay -no_clock -loops",
          "puts [get_property [get_clocks clk] period]\n",
        ].join("\n"),
      );
      return (await tool`sta -no_splash -no_init -exit check.tcl`).all;
    };
    expect(await check(read("l1.sdc"))).toMatch(/^25\.0*\d?$/);
    expect(await check(read("l1.sdc").replace("req_valid_i", ""))).toMatch(/missing set_input_delay/);
  },
);

test.runIf(has(["axi4", "axi4-lite", "control-port"])).each([
  [12, "4 68 2"],
  [48, "8 136 2"],
])("the header for %i address bits compiles as C and C++", async (addressBits, printed) => {
  const { tool, write } = await generated({ ...buses, addressBits });
  write(
    "main.c",
    `#include <stdio.h>
     #include "l1.h"
     #include "l1.h"
     int main(void) {
       l1_reg_t registers[32] = {L1_STATUS_WRITEBACK_FAILED};
       l1_wait(registers);
       printf("%u %u %u", (unsigned)sizeof *registers, L1_COUNT_WRITE_OFFSET, L1_CLEAN_ALL);
       return 0;
     }\n`,
  );
  await tool`c++ -x c++ -Wall -Wextra -Werror -fsyntax-only main.c`;
  await tool`cc -std=c99 -pedantic -Wall -Wextra -Werror main.c -o main`;
  expect((await tool`./main`).all).toBe(printed);
});

test("there is no header without a control port", async () => {
  expect((await generated(plain)).files).not.toContain("l1.h");
});

test("a replaced SRAM outlives every later design, and a change of its model is told once", async () => {
  const { folder, read, write } = await generated(plain);
  const model = read("l1_sram.v");
  write("l1_sram.v", "mine");
  const kept = async (config, force) => (await generated(config, folder, force)).kept;
  const told = (modelChanged) => [{ file: "l1_sram.v", model: "l1_sram.v.model", modelChanged }];

  expect(await kept({ ...plain, hitCycles: 2 })).toEqual(told(false));
  expect(read("l1_sram.v.model")).toBe(model);
  expect(await kept({ ...plain, size: 256 }, true)).toEqual(told(true));
  expect(await kept({ ...plain, size: 256 })).toEqual(told(false));
  expect(await kept({ ...plain, name: "other" }, true)).toEqual([]);
  expect(await kept(plain)).toEqual(told(false));
  expect(read("l1_sram.v")).toBe("mine");

  rmSync(join(folder, "l1_sram.v"));
  expect((await generated(plain, folder)).removed).toEqual(["l1_sram.v.model"]);
  expect(read("l1_sram.v")).toBe(model);
});

test("a link to the user's SRAM stays, even when the cache gets another name", async () => {
  const { folder, read, write } = await generated(plain);
  write("macros.v", "mine");
  rmSync(join(folder, "l1_sram.v"));
  symlinkSync("macros.v", join(folder, "l1_sram.v"));
  expect((await generated({ ...plain, name: "other" }, folder, true)).removed).not.toContain("l1_sram.v");
  expect(read("l1_sram.v")).toBe("mine");
});
