import { join } from "node:path";
import { expect, test } from "vitest";
import { power } from "../../src/index.js";
import { reportPower } from "../../src/report/power.js";
import { scratchFolder } from "../support/cli.js";

/** The power of a cache whose plug-in has an input and an event pin, and these parts in its model. */
function powerWithParts(parts) {
  const folder = scratchFolder({
    "poked.mjs": `import { defineTechnique, event, input, pin } from "cachesmith/plugin";
export default defineTechnique({
  name: "poked",
  apiVersion: 1,
  counters: { pokes: { label: "Pokes", event: "poke" } },
  model: () => ({ ${parts} }),
  rtl: () => ({
    template: "poked",
    summary: "Passes a pin on.",
    ports: { poke_i: pin(input("bit", "a poke")), event_poke_o: event("it is poked") },
  }),
});`,
    "poked.v.hbs": "  assign event_poke_o = poke_i;\n",
    "cache.json": JSON.stringify({ size: 256, ways: 2, lineBytes: 16, plugins: ["./poked.mjs"] }),
    trace: "w 0 4\nr 0\nw 4 4",
  });
  return power(join(folder, "cache.json"), join(folder, "trace"));
}

test("the report names a plug-in that gives no figure for a pin, and an event pin needs none", async () => {
  const result = await powerWithParts("");
  expect(result.signals.map(({ name }) => name).filter((name) => /poke/.test(name))).toEqual([
    "event_poke_o",
  ]);
  expect(reportPower(result)).toContain("These toggles leave out the pins of poked.");
});

test("a plug-in gives the figure for its own pin", async () => {
  const result = await powerWithParts(`pins(pins) {
    const poke = pins.add("poke_i");
    pins.watch({ request: ({ write }, offered) => poke.set(offered, Number(write)) });
  }`);
  expect(result.signals.find(({ name }) => name === "poke_i").estimated).toBe(3);
  expect(reportPower(result)).not.toContain("leave out the pins");
});

test.each([
  ['pins.add("req_valid_i")', "failed in pins: the pin req_valid_i has an estimate already"],
  ['pins.add("poke_i").follow(0, "nod_o")', "failed in pins: there is no pin nod_o to follow"],
  ['pins.watch({ response() { throw new Error("oops"); } })', "failed in pins.watch.response: oops"],
])("a plug-in is blamed for %s", async (call, message) => {
  await expect(powerWithParts(`pins(pins) { ${call}; }`)).rejects.toThrow(`the plug-in poked ${message}`);
});
