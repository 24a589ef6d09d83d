import { readdirSync, readFileSync } from "node:fs";
import { execa } from "execa";
import { expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { resolveConfig } from "../../src/config/resolve.js";
import { power } from "../../src/index.js";
import { cosim, matches } from "../sim/support.js";
import { has } from "../support/registered.js";
import { folderOf, verilogOf } from "../support/verilog.js";

const small = { size: 64, ways: 2, lineBytes: 16, system: { memoryCycles: 2 } };
const named = (name) => () => resolveConfig({ ...small, name });
const modulesIn = (texts) =>
  texts.flatMap((text) => [...text.matchAll(/^module (\w+)/gm)].map(([, name]) => name));

test.each([
  "",
  "2way",
  "my-cache",
  "my cache",
  "a.b",
  "../up",
  "a$b",
  "\\odd",
  "caché",
  "l2\n",
  "x".repeat(65),
])("%j is no name", (name) => expect(named(name)).toThrow("name: must be a Verilog identifier"));

test.each(["module", "wire", "config", "logic", "priority"])("the keyword %s is refused", (name) => {
  expect(named(name)).toThrow(`is a keyword of Verilog or SystemVerilog. Try ${name}_cache.`);
});

test.each(["clk_i", "rst_ni", "done_o"])("the port's name %s is refused", (name) => {
  expect(named(name)).toThrow("ends as the ports do");
});

test.each(["TOP", "erilated", "_".repeat(64)])("%s, which Verilator cannot take, is refused", (name) => {
  expect(named(name)).toThrow(/^name: .*Verilator/);
});

test("the bench's modules are refused as names", () => {
  const files = readdirSync(packagePath("sim", "bench"), { recursive: true }).filter((file) =>
    /\.v\b/.test(file),
  );
  const modules = modulesIn(files.map((file) => readFileSync(packagePath("sim", "bench", file), "utf8")));
  expect(modules.length).toBeGreaterThan(3);
  for (const name of modules) expect(named(name)).toThrow("belong to the test bench");
});

test.runIf(has(["control-port", "sequential"]))(
  "a name is refused if another cache could have one of its modules",
  () => {
    const config = {
      ...small,
      name: "l1",
      lookup: { kind: "sequential", placement: "promote" },
      controlPort: true,
    };
    const parts = modulesIn([...verilogOf(config).values()]).filter(
      (name) => !/^l1(_arbiter|_responder)?$/.test(name),
    );
    // l1_sequential's placement would be l1's sequential_placement.
    expect(parts).toContain("l1_sequential_placement");
    for (const name of [...parts, "l1_example", "l1_sequential"]) {
      expect(named(name)).toThrow("so the two could not share a design");
      expect(named(`${name}0`)).not.toThrow();
    }
  },
);

test.each(["l1_data", "l1_state", "l1_arbiter", "l1_write_buffer", "my_bench"])(
  "%s, a good name in 0.1.0, stays so",
  (name) => {
    expect(named(name)).not.toThrow();
  },
);

test("names that are alike, or like a net or an instance, compile together", async () => {
  const names = ["l1", "l1_data", "l1_line", "sram", "hit", "g_way"];
  const files = names
    .flatMap((name) => [...verilogOf({ ...small, name })])
    .filter(([file]) => file.endsWith(".v"));
  const tool = execa({ cwd: folderOf(files), all: true });
  expect((await tool`iverilog -g2005 -Wall -t null ${files.map(([file]) => file)}`).all).toBe("");
});

test.each(["cachesmith", "dut", "bench"])("a cache named %s co-simulates", async (name) => {
  const { simulators } = await cosim({ ...small, name }, "w 0 4\nr 40 4\nr 0 4\n");
  expect(simulators).toMatchObject(matches(["icarus"]));
});

test("the nets of a cache with a double underscore in its name are measured", async () => {
  const { modules, difference } = await power({ ...small, name: "a__b" }, "gcc-l1", { limit: 5, rtl: true });
  expect(difference).toBeUndefined();
  expect(modules.length).toBeGreaterThan(3);
});
