import { expect, test } from "vitest";
import { power } from "../../src/index.js";
import { reportPower } from "../../src/report/power.js";
import { has } from "../support/registered.js";

test.each(
  [
    [["memoryPort=axi4"], "axi4", /^m_axi_/],
    [["retention.kind=drowsy"], "drowsy", /^event_wake_stall/],
    [["cpuPort=axi4-lite", "controlPort=true"], "axi4-lite and control-port", /^(s_axi|ctl)_/],
  ].filter(has),
)("with %s the report says which pins it does not estimate", async (set, buses, pins) => {
  const result = await power("l1-plain", "gcc-l1", { limit: 20, set });
  expect(result.signals.filter(({ name }) => pins.test(name))).toEqual([]);
  expect(reportPower(result)).toContain(`These toggles leave out the pins of ${buses}.`);
});

test("with the native ports it leaves none out", async () => {
  expect(reportPower(await power("l1-plain", "gcc-l1", { limit: 20 }))).not.toContain("leave out the pins");
});
