import { describe, expect, test } from "vitest";
import { differenceWith, prefixed, tiny, everyTransfer as trace } from "../../test/sim/support.js";
import { has } from "../../test/support/registered.js";

const lite = { ...tiny, cpuPort: "axi4-lite", memoryPort: "axi4" };
const stalled = { stall: 1 };
const failing = { faults: 1 };

describe("on AXI4-Lite, the bench catches", () => {
  test.runIf(has("axi4")).for([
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
