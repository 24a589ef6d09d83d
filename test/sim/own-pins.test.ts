import { join } from "node:path";
import { expect, test } from "vitest";
import { cosim } from "../../src/index.js";
import { scratchFolder } from "../support/cli.js";
import { tiny } from "./support.js";

/** Co-simulates a technique that counts the cycles in which its input is high. Its model counts none. */
async function differenceWithBench(body) {
  const bench = `bench: () => ({ template: "bench", drives: /^poke_i$/, rules: { busy: ["$", "low", "high"] } }),`;
  const folder = scratchFolder({
    "poked.mjs": `import { defineTechnique, event, input, pin } from "cachesmith/plugin";
export default defineTechnique({
  name: "poked",
  apiVersion: 1,
  counters: { pokes: { label: "Pokes", event: "poke" } },
  model: () => ({}),
  rtl: () => ({
    template: "poked",
    summary: "Passes a pin on.",
    ports: { poke_i: pin(input("bit", "a poke")), event_poke_o: event("it is poked") },
  }),
  ${body ? bench : ""}
});`,
    "poked.v.hbs": "  assign event_poke_o = poke_i;\n",
    "bench.v.hbs": `module {{module}};\n${body}\nendmodule\n`,
    "cache.json": JSON.stringify({ ...tiny, plugins: ["./poked.mjs"] }),
    trace: "r 0\nr 4",
  });
  const { simulators } = await cosim(join(folder, "cache.json"), join(folder, "trace"), { sim: "icarus" });
  return simulators[0].difference;
}

test("an input that no part of the bench drives is held at 0", async () => {
  expect(await differenceWithBench("")).toBeUndefined();
});

test("a plug-in's part drives its pins, and its counter is metered and compared", async () => {
  const body = "assign cachesmith_tb.poke_i = cachesmith_tb.now == 2; task watch; begin end endtask";
  expect(await differenceWithBench(body)).toMatchObject({ what: "counts.pokes", expected: "0", got: "1" });
});

test("a plug-in's part holds pins to its own rules", async () => {
  const body = `assign cachesmith_tb.poke_i = 1'b0;
task watch; if (cachesmith_tb.resp_valid_o === 1'b1) cachesmith_tb.monitor.broken = "busy resp_valid_o"; endtask`;
  expect(await differenceWithBench(body)).toMatchObject({ what: "resp_valid_o", got: "high", line: 1 });
});
