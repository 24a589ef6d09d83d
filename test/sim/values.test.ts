import { describe, expect, test } from "vitest";
import { cosim, InputError, power } from "../../src/index.js";
import { scratchFile } from "../support/cli.js";
import { editedRtl, heldReads, matches, tiny } from "./support.js";

const run = (text, options = {}, config = tiny) =>
  cosim(config, scratchFile("values.trace", text), { sim: "icarus", ...options });

/** The difference of Verilog that is wrong only where it should give this word. */
async function wrongAbout(word, text) {
  const edit = [
    "assign resp_rdata_o =",
    `wire [31:0] right; assign resp_rdata_o = right ^ (right == 32'h${word}); assign right =`,
  ];
  return (await run(text, { rtl: editedRtl(tiny, edit) })).simulators[0].difference;
}

describe("the Verilog returns a value that", () => {
  test.each([
    ["a mem record gives", "mem e 0000efbeadde\nr 10 4"],
    ["a write stores", "w 10 2 data=beef\nw 12 2 data=dead\nr 30\nr 10 4"],
    ["a read is first to tell, of a line that is in the cache", "r 14 4\nr 10 4 data=deadbeef"],
    ["two reads tell between them", "r e 4 data=beef0000\nr 12 2 data=dead"],
    ["a read tells of a write without data", "w 10 4\nr 30\nr 10 4 data=deadbeef\nw 10 4\nr 10 4 data=1"],
  ])("%s", async (_, text) => {
    expect((await run(text, { stall: 0.3 })).simulators).toEqual(matches(["icarus"]));
    expect(await wrongAbout("deadbeef", text)).toMatchObject({ what: "read data", expected: "0xdeadbeef" });
  });
});

test("a trace that contradicts itself is refused at its line", async () => {
  const text = "w 10 4 data=1\nr 40\nr 10 4 data=2";
  for (const attempt of [() => run(text), () => power(tiny, scratchFile("values.trace", text))]) {
    const error = await attempt().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/line 3: the trace contradicts itself/);
  }
});

test("a read of what was invalidated, or never went through the port, may have any value", async () => {
  const text = "w 10 4 data=1\nv 10\nr 10 4 data=2\nw 20 8\nr 24 4 data=3\nw 10 4 data=4\nr 10 4 data=4";
  const config = { ...tiny, controlPort: true };
  expect((await run(text, {}, config)).simulators).toEqual(matches(["icarus"]));
  expect((await heldReads(scratchFile("t", text), config)).reads).toBe(1);
});

test("values are traced back over more accesses than memory keeps, unless they start too late", async () => {
  const long = `${"r 0 4\n".repeat(600_000)}r 4 4 data=5\n`;
  expect(await heldReads(scratchFile("t", `mem 0 00\n${long}`), tiny)).toEqual({ reads: 1, warnings: [] });
  expect(await heldReads(scratchFile("t", long), tiny)).toEqual({
    reads: 0,
    warnings: [expect.stringContaining("values start only after")],
  });
});

test("power takes a trace's values unless it is told otherwise, and says which data it used", async () => {
  const trace = scratchFile("t", "mem 0 00000000ff000000\nr 0 4\nr 4 4\nw 0 4 data=7");
  const toggles = ({ signals }, pin) => signals.find(({ name }) => name === pin).estimated;
  const real = await power(tiny, trace);
  expect([real.data, toggles(real, "req_wdata_i"), toggles(real, "resp_rdata_o")]).toEqual(["trace", 3, 16]);
  const zeros = await power(tiny, trace, { data: "zeros" });
  expect([zeros.data, toggles(zeros, "resp_rdata_o")]).toEqual(["zeros", 0]);

  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  expect((await power(tiny, scratchFile("t", "r 0"), { data: "trace", onWarning })).data).toBe("random");
  expect(warnings).toEqual([expect.stringContaining("has no values")]);
});
