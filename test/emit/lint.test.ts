import { execa } from "execa";
import { expect, test } from "vitest";
import { presets } from "../../src/config/presets.js";
import { cornersOf } from "../../src/samples/fixed.js";
import { has } from "../support/registered.js";
import { folderOf, verilogOf } from "../support/verilog.js";

const small = { size: 256, ways: 2, lineBytes: 16 };
const writeThrough = { ...small, writePolicy: "write-through" };
const cases = [
  ...Object.entries(presets).map(([name, config]) => ({ name, config })),
  ...cornersOf(),
  { name: "write-through in banks", config: { ...writeThrough, banks: 2 } },
  { name: "write-through with a purge", config: { ...writeThrough, levels: { directory: "none" } } },
  {
    name: "the widest lines and most ways",
    config: { size: "32KiB", ways: 32, lineBytes: 512, setBuffer: "write-back" },
  },
];

test.each(cases.filter(has))(
  "$name passes Verilator and Icarus without a warning or a waiver",
  async ({ config }) => {
    const files = verilogOf(config);
    expect([...files.values()].join("")).not.toMatch(/lint_off|unused|\binitial\b/i);
    const tool = execa({ cwd: folderOf(files), all: true });
    expect((await tool`verilator --lint-only -Wall --default-language 1364-2005 -f files.f`).all).not.toMatch(
      /%/,
    );
    expect((await tool`iverilog -g2005 -Wall -t null -f files.f`).all).toBe("");
  },
);
