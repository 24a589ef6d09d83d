import { expect, test } from "vitest";
import { logicCosts } from "../../../sim/gates/costs.js";
import { PowerModel } from "../../../sim/gates/liberty/power.js";
import { readLiberty } from "../../../sim/gates/liberty/read.js";
import { scratchFile } from "../../support/cli.js";
import { library } from "./library.js";

const input = (name, net) => ({ name, direction: "input", bits: [net], lsb: 0 });
const output = (name, net) => ({ ...input(name, net), direction: "output" });
const cell = (name, type, pins) => ({ name, type, module: name, parameters: {}, pins });

/** A NAND gate before a flip-flop. */
const netlist = {
  name: "top",
  ports: [input("clk_i", 1), input("a_i", 2), input("b_i", 3), output("q_o", 5)],
  cells: [
    cell("flop", "DFFPOSX1", [input("CLK", 1), input("D", 4), output("Q", 5)]),
    cell("gate", "NAND2X1", [input("A", 2), input("B", 3), output("Y", 4)]),
  ],
  srams: [],
};

test("a flip-flop and a gate cost what the library's tables give by hand", async () => {
  // Over 100 cycles of 20 ns, B stays at 1 while A and Y toggle in each.
  const nets = Object.entries({
    clk_i: [200, 100],
    a_i: [100, 100],
    b_i: [0, 200],
    n4: [100, 100],
    n5: [0, 0],
  }).map(([name, [toggles, high]]) => ({ scope: [], name, bits: [{ select: "", toggles, high }] }));
  const { modules } = await logicCosts(netlist, await readLiberty([library]), { halfCycles: 200, nets }, 20);
  const [flop, gate] = modules;

  // CLK's tables, continued to an ideal edge: a rise of 0.006839 pJ and a fall of 0.103864 pJ in each cycle.
  expect(flop.clockMw * 1000).toBeCloseTo(5.535, 3);
  // From A to Y, into D's 8.829 fF: a rise takes 0.041862 pJ and a fall 0.011334 pJ. Half of CV² is 0.014304 pJ.
  expect(gate.activityMw * 1000).toBeCloseTo((((0.041862 + 0.011334) / 2 + 0.014304) / 20) * 1000, 3);
  expect(gate.clockMw).toBe(0);
  expect([flop.area, gate.area]).toEqual([96, 24]);
  expect(flop.leakageMw * 1e6).toBeCloseTo(0.160725, 6);
});

test("conditions are weighed by how often they hold, and a group with none takes the rest", async () => {
  const energy = (value) => `power (scalar) { values ("${value}"); }`;
  const text = `library (x) { nom_voltage : 1; leakage_power_unit : "1pW"; capacitive_load_unit (1, ff);
    cell (flop) {
      ff (S, SN) { next_state : D; clocked_on : CK; clear : "!RN"; }
      leakage_power () { when : "Q & !QN"; value : 8; }
      leakage_power () { value : 4; }
      pin (D, RN) { direction : input; }
      pin (CK) { direction : input;
        internal_power () { when : "D Q QN'"; ${energy(80)} }
        internal_power () { ${energy(8)} } }
      pin (Q) { direction : output; function : S; }
      pin (QN) { direction : output; function : SN; } }
    cell (not) { pin (A) { direction : input; } pin (Y) { direction : output; function : "A'"; } } }`;
  const model = new PowerModel((await readLiberty([scratchFile("x.lib", text)])).cells.get("flop"));
  const duties = { D: 0.5, Q: 0.25, QN: 0.75, RN: 1, CK: 0.5 };
  const pins = (name) => ({
    duty: duties[name],
    togglesPerSecond: Number(name === "CK"),
    slews: [0, 0],
    load: 0,
  });
  expect(model.dynamic(pins) * 1e15).toBeCloseTo(80 / 8 + (8 * 7) / 8);
  expect(model.leakage(pins) * 1e12).toBeCloseTo(8 / 4 + (4 * 3) / 4);
});
