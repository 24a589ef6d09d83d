import { expect, test } from "vitest";
import { has } from "../support/registered.js";
import { onSram, shown } from "./bench.js";

test("the output holds across a write, and a write changes only its lanes", async () => {
  const script = `
    write(1, 'h11223344, 15); read(1); show("read", rdata_o);
    write(1, 'haabbccdd, 5); cycles(2); show("held", rdata_o);
    read(1); show("merged", rdata_o);`;
  expect(shown(await onSram({}, script))).toEqual({ read: 0x11223344, held: 0x11223344, merged: 0x11bb33dd });
});

const wakeCycles = 3;

test.each(
  [
    [{ retention: { kind: "drowsy", wakeCycles } }, "row_sleep_i <= 2;", "row_sleep_i <= 0;"],
    [{ retention: { kind: "decay", wakeCycles } }, "row_off_i <= 2;", "row_off_i <= 0;"],
    [{ levels: { wake: "bank", wakeCycles } }, "sleep_i <= 1;", "sleep_i <= 0;"],
    [{ levels: { wake: "set", wakeCycles } }, "sleep_i <= 1;", "wake_i <= 1; addr_i <= 1;"],
  ].filter(has),
)(
  "a touch of a row in a low-power state stops the simulation, up to the cycle in which it is awake: %j",
  async (config, rest, wake) => {
    const touch = (waking) => onSram(config, `${rest} cycles(5); ${waking} read(1);`);
    const refused = expect.stringMatching(/^SRAM error: row 1 of bench\.dut is touched/);
    expect(await touch("")).toEqual([refused]);
    expect(await touch(`${wake} cycles(${wakeCycles - 1});`)).toEqual([refused]);
    expect(await touch(`${wake} cycles(${wakeCycles});`)).toEqual(["finished"]);
  },
);
