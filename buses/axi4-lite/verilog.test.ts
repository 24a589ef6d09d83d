import { expect, test } from "vitest";
import { onCache, original } from "../../test/directed/bench.js";

test("AXI4-Lite reads and writes that wait together take turns", async () => {
  // Responses are taken late, so that both kinds are always waiting. Each read sees the write before it.
  const script = `
    fork
      repeat (4) offer_read('h004);
      for (at = 1; at <= 4; at = at + 1) offer_write('h004, at);
      begin : responses
        integer turn;
        for (turn = 0; turn < 4; turn = turn + 1) begin
          cycles(4); take_read; $display("read%0d=%0d", turn, data);
          cycles(4); take_write;
        end
      end
    join`;
  expect(await onCache({ cpuPort: "axi4-lite" }, script)).toEqual({
    read0: original(4),
    read1: 1,
    read2: 2,
    read3: 3,
  });
});

test("an AXI4-Lite write that lacks its data lets reads pass", async () => {
  const script = `
    s_axi_awaddr_i <= 1; \`HANDSHAKE(s_axi_awvalid_i, s_axi_awready_o)
    read('h004); read('h004); show("before", data);
    s_axi_wdata_i <= 11; s_axi_wstrb_i <= ~0; \`HANDSHAKE(s_axi_wvalid_i, s_axi_wready_o)
    take_write; read('h004); show("after", data);`;
  expect(await onCache({ cpuPort: "axi4-lite" }, script)).toEqual({ before: original(4), after: 11 });
});
