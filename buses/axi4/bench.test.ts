import { describe, expect, test } from "vitest";
import {
  cosim,
  differenceWith,
  matches,
  prefixed,
  tiny,
  everyTransfer as trace,
} from "../../test/sim/support.js";

const axi = { ...tiny, memoryPort: "axi4", busBytes: 4, writeAllocate: false };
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

test("a refill that fails writes no line", async () => {
  const { simulators, activity } = await cosim({ ...tiny, memoryPort: "axi4" }, "r 0\nw 0 4\nr 0", failing);
  expect(simulators).toEqual(matches(["icarus"]));
  expect(activity.counts).toMatchObject({ misses: 3, memoryReads: 3, memoryWrites: 0 });
});
