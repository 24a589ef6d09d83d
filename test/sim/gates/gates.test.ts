import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { logicCosts } from "../../../sim/gates/costs.js";
import { readLiberty } from "../../../sim/gates/liberty.js";
import { netsOn } from "../../../sim/gates/netlist.js";
import { OpenSta } from "../../../sim/gates/opensta.js";
import { synthesize } from "../../../sim/gates/yosys.js";
import { measureSwitching } from "../../../sim/switching/measure.js";
import { power } from "../../../src/api/power.js";
import { cachesmith, scratchFile, scratchFolder } from "../../support/cli.js";
import { accessesOf } from "../../support/traces.js";
import { busyTrace, designOf } from "../support.js";
import { entries, parseSaif, saifNets } from "../switching/readers.js";

/** Where Debian's qflow-tech-osu018 puts it. */
const library = process.env.CACHESMITH_TEST_LIBERTY ?? "/usr/share/qflow/tech/osu018/osu018_stdcells.lib";
const config = { size: 16, ways: 1, lineBytes: 4, wordBytes: 4, addressBits: 8, system: { memoryCycles: 2 } };
const trace = busyTrace(config, 200);

async function synthesized() {
  const liberty = await readLiberty(library);
  return { liberty, ...(await synthesize(designOf(config), liberty, () => {})) };
}

test("the data moves the power of the modules that carry it, and of no other", async () => {
  const file = scratchFile("trace", trace);
  const random = await power(config, file, { gates: library });
  const zeros = await power(config, file, { gates: library, data: "zeros" });
  const costOf = ({ gates }, name) => gates.modules.find(({ module }) => module === name);

  // Neither module's data comes from a port of the cache alone, so inner nets must have counted.
  for (const name of ["u_datapath", "u_storage"]) {
    const { activityMw, totalMw, ...fixed } = costOf(zeros, name);
    expect(costOf(random, name)).toMatchObject(fixed);
    expect(costOf(random, name).activityMw).toBeGreaterThan(1.5 * activityMw);
  }
  expect(costOf(random, "u_control")).toEqual(costOf(zeros, "u_control"));
  expect(costOf(random, "u_control").activityMw).toBeGreaterThan(0);
  expect(random.gates.periodNs).toBe(random.gates.minPeriodNs);
  expect(random.energy).toEqual((await power(config, file)).energy);
});

test("cells that all toggle alike cost what OpenSTA says of that activity, and have Yosys's area", async () => {
  const { netlist, liberty, verilog } = await synthesized();
  const nets = netlist.cells
    .flatMap(({ pins }) => netsOn(pins, "output"))
    .map((net) => ({ scope: [], name: `n${net}`, bits: [{ select: "", toggles: 30, high: 100 }] }));
  const costs = await logicCosts(netlist, liberty, { halfCycles: 200, nets }, 50);
  const cells = await new OpenSta(netlist, liberty).power(50, 0.3);
  const watts = cells.reduce((sum, { dynamic, leakage }) => sum + dynamic + leakage, 0);
  expect(costs.periodNs).toBe(50);
  expect(costs.total.totalMw / (1000 * watts)).toBeCloseTo(1, 4);

  const cwd = scratchFolder({ "netlist.v": verilog.get("2_netlist.v") });
  const { stdout } = await execa("yosys", ["-p", `read_verilog netlist.v; stat -liberty ${library}`], {
    cwd,
  });
  expect(costs.total.area).toBeCloseTo(Number(/Chip area.*: (\S+)/.exec(stdout)[1]));
});

test("a netlist that departs from the model is caught", async () => {
  const { verilog } = await synthesized();
  const broken = verilog.get("2_netlist.v").replace("assign resp_rdata_o = ", "$&~");
  const design = designOf(config);
  const options = { data: "random", seed: 1 };
  const netlist = new Map(verilog).set("2_netlist.v", broken);
  const { difference } = await measureSwitching(design, accessesOf("r 0", design), options, netlist);
  expect(difference).toMatchObject({ what: "read data", access: 1 });
});

test("an OpenSTA that has read_saif is given every cell's pins, and the report says so", async () => {
  const real = (await execa("sh", ["-c", "command -v sta"])).stdout;
  // This stands in for a newer version: it keeps the file, and annotates an activity of its own.
  const cwd = scratchFolder({
    "cache.json": JSON.stringify(config),
    trace,
    "reader.tcl": `proc read_saif {flag scope file} {
      file copy $file $::env(KEPT)/$scope.saif
      set_power_activity -global -activity 0.1
    }\n`,
    sta: `#!/bin/sh
      if [ -f script.tcl ]; then cat "$KEPT/reader.tcl" script.tcl > both.tcl && mv both.tcl script.tcl; fi
      exec ${real} "$@"\n`,
  });
  chmodSync(join(cwd, "sta"), 0o755);
  const env = { PATH: `${cwd}:${process.env.PATH}`, KEPT: cwd };
  const { status, stdout } = await cachesmith(["power", "cache.json", "trace", "--gates", library], {
    cwd,
    env,
  });
  expect(status).toBe(0);
  expect(stdout).toContain("read the measured activity of every cell's pins as SAIF");
  expect(stdout).toContain("do not add the two");

  const pins = saifNets(entries(parseSaif(readFileSync(join(cwd, "cache.saif"), "utf8")), "INSTANCE")[0]);
  const { cells } = (await synthesized()).netlist;
  expect([...pins.keys()]).toEqual(
    cells.flatMap((cell) => cell.pins.map(({ name }) => `${cell.name}/${name}`)),
  );
  const inverters = cells.filter(({ type }) => type.startsWith("INV"));
  expect(inverters.some(({ name }) => pins.get(`${name}/A`).TC > 0)).toBe(true);
  for (const { name } of inverters) {
    const { TC, T0 } = pins.get(`${name}/A`);
    expect(pins.get(`${name}/Y`)).toMatchObject({ TC, T1: T0 });
  }
});

test.each([
  ["no library", "hello", /holds no cell/],
  [
    "a library with no flip-flop",
    'library(x) { cell(a) { area: 1; pin(A) { direction: input; } pin(Y) { direction: output; function: "!A"; } } }',
    /Yosys cannot build/,
  ],
])("%s is bad input", async (_, text, message) => {
  const gates = scratchFile("cells.lib", text);
  await expect(power(config, scratchFile("trace", "r 0"), { gates })).rejects.toThrow(message);
});
