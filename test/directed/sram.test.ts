import { expect, test } from "vitest";
import { onSram, shown } from "./bench.js";

test("the output holds across a write, and a write changes only its lanes", async () => {
  const script = `
    write(1, 'h11223344, 15); read(1); show("read", rdata_o);
    write(1, 'haabbccdd, 5); cycles(2); show("held", rdata_o);
    read(1); show("merged", rdata_o);`;
  expect(shown(await onSram({}, script))).toEqual({ read: 0x11223344, held: 0x11223344, merged: 0x11bb33dd });
});

test("a row that was off reads as garbage until it is written whole", async () => {
  const script = `
    cycles(2); write(1, 11, 15); write(2, 22, 15);
    row_off_i <= 2; cycles(1); row_off_i <= 0; cycles(1);
    read(1); show("lost", rdata_o); read(2); show("neighbour", rdata_o);
    write(1, 33, 7); read(1); show("partly", rdata_o);
    write(1, 44, 15); read(1); show("whole", rdata_o);`;
  const { lost, partly, ...sound } = shown(await onSram({ retention: { kind: "decay" } }, script));
  expect(lost).not.toBe(11);
  expect(partly).not.toBe(33);
  expect(sound).toEqual({ neighbour: 22, whole: 44 });
});

const wakeCycles = 3;

test.each([
  [{ retention: { kind: "drowsy", wakeCycles } }, "row_sleep_i <= 2;", "row_sleep_i <= 0;"],
  [{ retention: { kind: "decay", wakeCycles } }, "row_off_i <= 2;", "row_off_i <= 0;"],
  [{ levels: { wake: "bank", wakeCycles } }, "sleep_i <= 1;", "sleep_i <= 0;"],
  [{ levels: { wake: "set", wakeCycles } }, "sleep_i <= 1;", "wake_i <= 1; addr_i <= 1;"],
])(
  "a touch of a row in a low-power state stops the simulation, up to the cycle in which it is awake: %j",
  async (config, rest, wake) => {
    const touch = (waking) => onSram(config, `${rest} cycles(5); ${waking} read(1);`);
    const refused = expect.stringMatching(/^SRAM error: row 1 of bench\.dut is touched/);
    expect(await touch("")).toEqual([refused]);
    expect(await touch(`${wake} cycles(${wakeCycles - 1});`)).toEqual([refused]);
    expect(await touch(`${wake} cycles(${wakeCycles});`)).toEqual(["finished"]);
  },
);

test("a drowsy row that is handed to its sleeping bank wakes in the bank's time", async () => {
  const config = { levels: { wake: "bank", wakeCycles: 2 }, retention: { kind: "drowsy", wakeCycles: 7 } };
  const handOver = "row_sleep_i <= 2; cycles(9); row_sleep_i <= 0; sleep_i <= 1; cycles(1); sleep_i <= 0;";
  expect(await onSram(config, `${handOver} cycles(2); read(1);`)).toEqual(["finished"]);
  expect(await onSram(config, `${handOver} cycles(1); read(1);`)).toEqual([
    expect.stringMatching(/is touched while asleep/),
  ]);
});
