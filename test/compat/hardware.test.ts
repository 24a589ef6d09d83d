import { expect, test } from "vitest";
import { generate, run } from "../../src/index.js";
import { scratchFolder } from "../support/cli.js";
import { activityOf, arrayColumns, folderOf } from "./observe.js";
import { lost, pinned } from "./pinned.js";

test.each(Object.entries(pinned("verilog")))("%s fits where it fitted", async (words, then) => {
  const [preset, ...set] = words.split(" ");
  const out = scratchFolder();
  const { srams } = await generate(preset, { set, out });
  const now = folderOf(out);
  for (const part of ["files", "innerModules", "ports", "sramPins", "registers"])
    expect.soft(lost(then[part], now[part]), part).toEqual([]);
  // An instance written for the release would leave a new input floating, and a user's SRAM lacks a new pin.
  const inputs = now.ports.filter((port) => port.startsWith("input"));
  expect.soft(lost(inputs, then.ports), "new inputs").toEqual([]);
  expect.soft(lost(now.sramPins, then.sramPins), "new SRAM pins").toEqual([]);
  expect(srams).toMatchObject(then.srams);
});

test.each(Object.entries(pinned("activity")))(
  "%s counts the same, and is no slower",
  async (preset, then) => {
    const now = activityOf(await run(preset, then.trace));
    expect.soft(now.counts).toMatchObject(then.counts);
    expect.soft(now.cycles).toBeLessThanOrEqual(then.cycles);
    // Row-cycles follow the cycles.
    const columns = now.cycles === then.cycles ? undefined : arrayColumns.length;
    for (const [name, row] of Object.entries(then.arrays))
      expect.soft(now.arrays[name]?.slice(0, columns), name).toEqual(row.slice(0, columns));
  },
);
