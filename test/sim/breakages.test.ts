import { describe, expect, test } from "vitest";
import { busyTrace, cosim, differenceWith, editedRtl, matches, prefixed } from "./support.js";

const plain = { size: 64, ways: 1, lineBytes: 16, wordBytes: 4, system: { memoryCycles: 5 } };
const both = ["icarus", "verilator"];

test("a copy of the Verilog with no edit matches", async () => {
  const { simulators } = await cosim(plain, busyTrace(plain, 100), { rtlDir: editedRtl(plain) });
  expect(simulators).toEqual(matches(["icarus"]));
});

describe("broken Verilog is caught", () => {
  const dropWriteback = ["wire pick_dirty = |(picked_line & dirty_i);", "wire pick_dirty = 1'b0;"];

  test("a dropped write-back", async () => {
    const trace = "# two lines of one set\nw 14 4\nr 20\nr 52\nr 14";
    expect(await differenceWith(plain, trace, dropWriteback, { simulators: both })).toEqual({
      what: "memory transfer",
      expected: "writeback of 0x10",
      got: "none",
      line: 4,
      access: 3,
      address: "0x52",
      cycle: 27,
    });
  });

  test("a difference stops a long trace at once", async () => {
    const trace = `w 14 4\nr 52\n${"r 0 1 gap=100000\n".repeat(50_000)}`;
    expect(await differenceWith(plain, trace, dropWriteback)).toMatchObject({ access: 2 });
  });

  test("a line that only the flush after the trace loses", async () => {
    const edit = ["wire [0:0] unsaved = swept_ways & dirty_i;", "wire [0:0] unsaved = 1'b0;"];
    expect(await differenceWith(plain, "w 14 4", edit)).toMatchObject({
      what: "memory transfer, in the flush after the trace",
      expected: "writeback of 0x10",
    });
  });

  test("a bank enabled needlessly", async () => {
    const edit = ["(read_data[w] && read_bank == b);", "read_data[w];"];
    const trace = "# only a read opens the data\nw 0 4\nr 0\nr 4";
    expect(await differenceWith({ ...plain, banks: 2 }, trace, edit)).toMatchObject({
      what: "SRAM reads so far",
      expected: "3",
      got: "4",
      line: 3,
      access: 2,
    });
  });

  test("the wrong bank enabled", async () => {
    const edit = ["read_data[w] && read_bank == b", "read_data[w] && read_bank != b"];
    expect(await differenceWith({ ...plain, banks: 2 }, "r 0", edit)).toMatchObject({
      what: "data_b0_w0.reads",
      expected: "1",
      got: "0",
    });
  });

  test("a cycle late", async () => {
    const edit = ["assign resp_valid_o = at_once ||", "assign resp_valid_o ="];
    expect(await differenceWith(plain, "r 0\nr 4", edit)).toMatchObject({
      what: "finish cycle",
      expected: "10",
      got: "11",
      access: 2,
    });
  });

  test("wrong data", async () => {
    const edit = ["assign rdata_o = rdata_q;", "assign rdata_o = rdata_q ^ (BITS == 128);"];
    expect(await differenceWith(plain, "r 0\nr 4\nr 0", edit)).toMatchObject({
      what: "read data",
      access: 3,
    });
  });

  test("X in a response", async () => {
    const edit = ["assign rdata_o = rdata_q;", "assign rdata_o = BITS == 128 ? 'bx : rdata_q;"];
    expect(await differenceWith(plain, "r 0\nr 4", edit)).toMatchObject({
      what: "read data",
      got: "0xxxxxxxxx",
    });
  });

  test("a register that reset leaves out", async () => {
    expect(await differenceWith(plain, "r 0", ["      awaiting_q <= 1'b0;", ""])).toMatchObject({
      what: expect.stringContaining("mem_resp_ready_o"),
      got: "X",
    });
  });

  test("a response that does not wait to be taken", async () => {
    const edit = ["responded_o = resp_valid_o && resp_ready_i;", "responded_o = resp_valid_o;"];
    expect(await differenceWith(plain, "r 0", edit, { stall: 1 })).toMatchObject({
      what: "event pins' cycle",
    });
  });

  test("a response that changes while it waits", async () => {
    const edit = prefixed("resp_rdata_o", "!cachesmith_tb.resp_ready_i ? 0 :");
    expect(await differenceWith(plain, "r 0", edit, { stall: 1 })).toMatchObject({
      what: "stalled response",
    });
  });

  test("a memory request that does not wait to be accepted", async () => {
    const edit = ["RequestLine: if (mem_req_ready_i)", "RequestLine:"];
    expect(await differenceWith(plain, "r 0", edit, { stall: 1 })).toMatchObject({
      what: "stalled memory request",
    });
  });

  test("a hang", async () => {
    const edit = [
      "assign resp_valid_o =",
      "assign resp_valid_o = request_write_i ? responding_i : 1'b0; wire unheard =",
    ];
    expect(await differenceWith(plain, "w 0 4\nr 40", edit, { simulators: both })).toMatchObject({
      what: "hang",
      expected: "finished in cycle 18",
      access: 2,
    });
  });

  test("a cache that never comes out of reset", async () => {
    const edit = ["assign done_o =", "assign done_o = 1'b0 &&"];
    expect(await differenceWith(plain, "r 0", edit)).toMatchObject({ what: "done_o", got: "none" });
  });

  test("a design that ends the simulation", async () => {
    const edit = ["wire idle =", 'initial #200 begin $display("giving up"); $finish; end\nwire idle ='];
    expect(await differenceWith(plain, "r 0\nr 40\nr 80\nr 0", edit)).toMatchObject({
      what: "simulator",
      got: expect.stringContaining("giving up"),
    });
  });
});
