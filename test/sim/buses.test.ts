import { describe, expect, test } from "vitest";
import { InputError } from "../../src/errors.js";
import { cosim, differenceWith, editedRtl, matches } from "./support.js";

const plain = {
  size: 32,
  ways: 1,
  lineBytes: 16,
  wordBytes: 4,
  addressBits: 16,
  system: { memoryCycles: 2 },
};
const axi = { ...plain, memoryPort: "axi4", busBytes: 4, writeAllocate: false };
const lite = { ...plain, cpuPort: "axi4-lite", memoryPort: "axi4" };
const controlled = { ...plain, controlPort: true };

/** A fetch, a hit, a store, and a fetch with a write-back. */
const trace = "r 0\nw 4 4\nw 48 4\nr 20";

/** The edit that puts some text before the value of an `assign`. */
const prefixed = (net, text) => [`assign ${net} =`, `assign ${net} = ${text}`];
const stalled = { stall: 1 };
const failing = { faults: 1 };

describe("on AXI4, the bench catches", () => {
  test.for([
    [
      "a valid in reset",
      prefixed("m_axi_arvalid_o", "!rst_ni ||"),
      { what: "read address", expected: "valid low in reset" },
    ],
    [
      "a valid while clearing",
      prefixed("m_axi_wvalid_o", "rst_ni && $time < 30 ||"),
      { what: "write beat", got: "high" },
    ],
    [
      "a read address that waits for ready",
      prefixed("m_axi_arvalid_o", "m_axi_arready_i &&"),
      { what: "hang" },
      stalled,
    ],
    [
      "a write address that waits for ready",
      prefixed("m_axi_awvalid_o", "m_axi_awready_i &&"),
      { what: "m_axi_awvalid_o" },
      stalled,
    ],
    [
      "a beat that waits for its address",
      prefixed("m_axi_wvalid_o", "address_sent_q &&"),
      { what: "m_axi_wvalid_o", got: "low" },
    ],
    [
      "an address that is sent twice",
      ["writing && !address_sent_q", "writing"],
      { what: "m_axi_awvalid_o", got: "high" },
    ],
    ["a beat too many", ["writing && !data_sent_q", "writing"], { what: "m_axi_wvalid_o", got: "high" }],
    [
      "an unsteady read address",
      prefixed("m_axi_araddr_o", "!m_axi_arready_i ? 16'h100 :"),
      { what: "stalled read address" },
      stalled,
    ],
    [
      "an unsteady write address",
      prefixed("m_axi_awaddr_o", "!m_axi_awready_i ? 16'h100 :"),
      { what: "stalled write address" },
      stalled,
    ],
    [
      "an unsteady beat",
      prefixed("m_axi_wdata_o", "!m_axi_wready_i ? 0 :"),
      { what: "stalled write beat" },
      stalled,
    ],
    ["X in an address", prefixed("m_axi_araddr_o", "16'bx ^"), { what: "read address", got: "X" }],
    ["X in a beat", prefixed("m_axi_wdata_o", "32'bx ^"), { what: "write beat", got: "X" }],
    ["X on a valid", prefixed("m_axi_awvalid_o", "1'bx ||"), { what: "m_axi_awvalid_o", got: "X" }],
    ["an early LAST", prefixed("m_axi_wlast_o", "1'b1 ||"), { what: "m_axi_wlast_o", access: 4 }],
    ["no LAST", prefixed("m_axi_wlast_o", "1'b0 &&"), { what: "m_axi_wlast_o", access: 3 }],
    ["a short read", prefixed("m_axi_arlen_o", "8'd1 &"), { what: "m_axi_arlen_o" }],
    ["a short write-back", prefixed("m_axi_awlen_o", "1'b1 ? 8'd0 :"), { what: "m_axi_awlen_o", access: 4 }],
    ["a burst from the middle of a line", prefixed("m_axi_araddr_o", "16'd4 |"), { what: "m_axi_araddr_o" }],
    ["a wrong size", prefixed("m_axi_awsize_o", "3'd1 ^"), { what: "m_axi_awsize_o" }],
    ["a wrong kind of burst", prefixed("m_axi_arburst_o", "2'd3 ^"), { what: "m_axi_arburst_o" }],
    ["a wrong type of memory", prefixed("m_axi_awcache_o", "4'd8 ^"), { what: "m_axi_awcache_o" }],
    ["a wrong protection", prefixed("m_axi_arprot_o", "3'd1 ^"), { what: "m_axi_arprot_o" }],
    ["a beat that is not taken", prefixed("m_axi_rready_o", "1'b0 &&"), { what: "m_axi_rready_o" }],
    ["a response that is not taken", prefixed("m_axi_bready_o", "1'b0 &&"), { what: "m_axi_bready_o" }],
    [
      "a store in the wrong beat",
      ["core_mem_req_addr_i | ", "core_mem_req_addr_i | 16'd0 & "],
      { what: "strobes of a memory store" },
    ],
    [
      "a failed fetch that is not passed on",
      prefixed("refill_failed_o", "1'b1 ? 1'b0 :"),
      { what: "response's status", access: 1 },
      failing,
    ],
    [
      "a failed store that is not passed on",
      prefixed("write_failed_o", "1'b0 &&"),
      { what: "response's status", access: 2 },
      failing,
    ],
    ["a failed fetch that is installed", ["refilling && !failed_q", "refilling"], { access: 1 }, failing],
    [
      "a write-back wrongly said to fail",
      prefixed("event_writeback_error_o", "event_writeback_o ||"),
      { what: "event_writeback_error_o" },
    ],
  ])("%s", async ([, edit, difference, options]) => {
    expect(await differenceWith(axi, trace, edit, options)).toMatchObject(difference);
  });
});

describe("on AXI4-Lite, the bench catches", () => {
  test.for([
    [
      "a valid in reset",
      prefixed("s_axi_bvalid_o", "!rst_ni ||"),
      { what: "response", expected: "valid low in reset" },
    ],
    [
      "a response that waits for ready",
      prefixed("s_axi_rvalid_o", "s_axi_rready_i &&"),
      { what: "hang" },
      stalled,
    ],
    [
      "a response on the wrong channel",
      prefixed("s_axi_bvalid_o", "core_resp_valid_i ||"),
      { what: "s_axi_bvalid_o" },
    ],
    [
      "an unsteady response",
      prefixed("s_axi_rdata_o", "!s_axi_rready_i ? 0 :"),
      { what: "stalled response" },
      stalled,
    ],
    ["X in a response", prefixed("s_axi_bresp_o", "2'bx ^"), { what: "response", got: "X" }],
    ["the wrong channel's ready", prefixed("core_resp_ready_o", "1'b1 ? s_axi_rready_i :"), { access: 2 }],
    [
      "an error that is not passed on",
      prefixed("s_axi_rresp_o", "2'd0 &"),
      { what: "response's status" },
      failing,
    ],
  ])("%s", async ([, edit, difference, options]) => {
    expect(await differenceWith(lite, trace, edit, options)).toMatchObject(difference);
  });
});

test("a fetch that fails installs nothing", async () => {
  const { simulators, activity } = await cosim(lite, "r 0\nw 0 4\nr 0", failing);
  expect(simulators).toEqual(matches(["icarus"]));
  expect(activity.counts).toMatchObject({ misses: 3, memoryReads: 3, memoryWrites: 0 });
});

describe("the control port", () => {
  test("cleans and invalidates, and only what was unsaved is lost", async () => {
    const commands = "w 0 4\nw 10 4\nc 0\nv 0\nv 10\nr 0\nr 10\nw 0 4\nc 0 0\nw 10 4\nv 0 0\nr 0\nr 10";
    const { simulators, activity } = await cosim(controlled, commands);
    expect(simulators).toEqual(matches(["icarus"]));
    expect(activity.counts).toMatchObject({ writebacks: 2, readMisses: 4 });
  });

  test.each(["c 0", "v 0"])("is needed for the record %s", async (record) => {
    const error = await cosim(plain, `r 0\n${record}`).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/Record 2 .* Set controlPort: true/);
  });

  test.for([
    [
      "a counter of the wrong event",
      ["else if (saw_hit_i)", "else if (saw_hit_i || saw_miss_i)"],
      "register COUNT_HIT",
    ],
    [
      "a counter that cannot be set",
      ["miss_count_q <= ctl_wdata_i;", "miss_count_q <= miss_count_q;"],
      "register COUNT_MISS",
    ],
    ["a status that stays busy", ["else if (finished_i) busy_q <= 1'b0;", ""], "register STATUS"],
    ["a read that has to wait", prefixed("ctl_ready_o", "!ctl_write_i ? 1'b0 :"), "ctl_ready_o"],
  ])("is held to its registers: %s", async ([, edit, what]) => {
    expect(await differenceWith(controlled, trace, edit)).toMatchObject({ what });
  });
});

describe("a reset in the middle of an access", () => {
  const levels = { ...plain, size: 64, ways: 2, levels: { count: 2, wakeCycles: 1, controller: false } };

  test("comes in misses, moves and commands, and loses only what was unsaved", async () => {
    const interrupted = new Set();
    const onReset = (kind) => interrupted.add(kind);
    const { simulators } = await cosim(levels, 1000, { resetEvery: 30, onReset });
    expect(simulators).toEqual(matches(["icarus"]));
    expect([...interrupted].sort()).toEqual(["command", "miss", "move"]);
  });

  test("finds a register that only starts well", async () => {
    const rtlDir = editedRtl(
      plain,
      ["      set_q <= 1'd0;\n", ""],
      ["set_d, set_q;", "set_d, set_q = 1'd0;"],
    );
    const matchesWith = async (options) =>
      (await cosim(plain, 600, { rtlDir, ...options })).simulators[0].match;
    expect([await matchesWith({}), await matchesWith({ resetEvery: 2 })]).toEqual([true, false]);
  });
});
