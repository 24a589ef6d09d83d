import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readLiberty } from "../../../sim/gates/liberty/read.js";
import { synthesize } from "../../../sim/gates/yosys.js";
import { measureSwitching } from "../../../sim/switching/measure.js";
import { power } from "../../../src/api/power.js";
import { cachesmith, scratchFile, scratchFolder } from "../../support/cli.js";
import { has } from "../../support/registered.js";
import { accessesOf } from "../../support/traces.js";
import { busyTrace, designOf } from "../support.js";
import { library } from "./library.js";

const config = { size: 16, ways: 1, lineBytes: 4, wordBytes: 4, addressBits: 8, system: { memoryCycles: 2 } };
const trace = busyTrace(config, 200);

async function synthesized() {
  const liberty = await readLiberty([library]);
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

test("a netlist that departs from the model is caught", async () => {
  const { verilog } = await synthesized();
  const broken = verilog.get("1_netlist.v").replace("assign resp_rdata_o = ", "$&~");
  const design = designOf(config);
  const options = { data: "random", seed: 1 };
  const netlist = new Map(verilog).set("1_netlist.v", broken);
  const { difference } = await measureSwitching(design, accessesOf("r 0", design), options, netlist);
  expect(difference).toMatchObject({ what: "read data", access: 1 });
});

test("a library works in several files, gzipped or not, and with flip-flops that store the inverse", async () => {
  const [heading, ...cells] = readFileSync(library, "utf8")
    .replace(/}\s*$/, "")
    .split(/^(?=cell \()/m);
  const part = (wanted) => `${heading}${cells.filter((cell) => cell.includes(" ff (") === wanted).join("")}}`;
  // As in ASAP7: the one output is the inverse of what was stored, and a reset sets it.
  const inverted = part(true)
    .replaceAll('next_state : "D"', 'next_state : "!D"')
    .replace(/\b(clear|preset) :/g, (_, name) => (name === "clear" ? "preset :" : "clear :"));
  expect(inverted).toMatch(/"!D";\s+clocked_on : "CLK";\s+preset : "\(!R\)"/);
  const files = { "gates.lib.gz": gzipSync(part(false)), "flops.lib": inverted };
  const cwd = scratchFolder({ ...files, "cache.json": JSON.stringify(config), trace });
  const words = ["power", "--gates", "gates.lib.gz", "cache.json", "trace", "--gates", "flops.lib"];
  const { status, stdout, stderr } = await cachesmith(words, { cwd });
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toContain("In gates.lib.gz, flops.lib, with area");
});

test.runIf(has(["set-buffer", "variable-level"]))(
  "a cache that would take too long to build is refused at once",
  async () => {
    const refusal = power("l2-steered", "gcc", { gates: library, onProgress: expect.unreachable });
    await expect(refusal).rejects.toThrow(/too large for --gates: .* [\d,]+ bits, and the most is 12,000/);
  },
);

test("the SRAMs of narrow rows and of state stay out of the logic", async () => {
  const design = designOf({ ...config, wordBytes: 1, dataBytes: 1, stateIn: "sram" });
  const { netlist } = await synthesize(design, await readLiberty([library]), () => {});
  const types = netlist.srams.map(({ type }) => type).sort();
  expect(types).toEqual(["cache_narrow_sram", "cache_sram", "cache_state_sram", "cache_state_sram"]);
});
