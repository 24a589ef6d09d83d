// A requester, a memory and a control bus for the directed tests. They share nothing with co-simulation.

reg [7:0] memory [0:4095];
integer memory_writes = 0;
integer memory_wait = 0;  // cycles for which memory keeps each write waiting
reg fail_reads = 0, fail_writes = 0;
reg [8*WORD-1:0] data;  // of the last read
reg failed;  // the last access had an error
reg [63:0] value;  // of the last register read
integer at, lane, waited = 0;

function [31:0] stored(input integer address);
  stored = {memory[address+3], memory[address+2], memory[address+1], memory[address]};
endfunction

task reset;
  begin
    for (at = 0; at < 4096; at = at + 4)
      {memory[at+3], memory[at+2], memory[at+1], memory[at]} = 32'ha0000000 + at;
    cycles(3);
    rst_ni <= 1;
    cycles(1);
    while (!done_o) cycles(1);
  end
endtask

`define HANDSHAKE(valid, ready) begin valid <= 1; cycles(1); while (!ready) cycles(1); valid <= 0; end

`ifdef LITE
task offer_read(input integer address);
  begin s_axi_araddr_i <= address / WORD; `HANDSHAKE(s_axi_arvalid_i, s_axi_arready_o) end
endtask

task offer_write(input integer address, input [8*WORD-1:0] word);
  begin
    s_axi_awaddr_i <= address / WORD;
    s_axi_wdata_i <= word;
    s_axi_wstrb_i <= ~0;
    fork `HANDSHAKE(s_axi_awvalid_i, s_axi_awready_o) `HANDSHAKE(s_axi_wvalid_i, s_axi_wready_o) join
  end
endtask

task take_read;
  begin `HANDSHAKE(s_axi_rready_i, s_axi_rvalid_o) data = s_axi_rdata_o; failed = s_axi_rresp_o == 2; end
endtask

task take_write;
  begin `HANDSHAKE(s_axi_bready_i, s_axi_bvalid_o) failed = s_axi_bresp_o == 2; end
endtask
`else
task offer(input is_write, input integer address);
  begin req_write_i <= is_write; req_addr_i <= address / WORD; `HANDSHAKE(req_valid_i, req_ready_o) end
endtask

task offer_read(input integer address);
  offer(0, address);
endtask

task offer_write(input integer address, input [8*WORD-1:0] word);
  begin req_wdata_i <= word; req_wstrb_i <= ~0; offer(1, address); end
endtask

task take_write;
  begin
    `HANDSHAKE(resp_ready_i, resp_valid_o)
  `ifdef AXI
    failed = resp_error_o;
  `endif
  end
endtask

task take_read;
  begin take_write; data = resp_rdata_o; end
endtask
`endif

task read(input integer address);
  begin offer_read(address); take_read; end
endtask

task write(input integer address, input [8*WORD-1:0] word);
  begin offer_write(address, word); take_write; end
endtask

`ifdef CONTROL
task poke(input integer register, input [63:0] word);
  begin ctl_write_i <= 1; ctl_addr_i <= register; ctl_wdata_i <= word; `HANDSHAKE(ctl_valid_i, ctl_ready_o) end
endtask

task peek(input integer register);
  begin ctl_write_i <= 0; ctl_addr_i <= register; `HANDSHAKE(ctl_valid_i, ctl_ready_o) value = ctl_rdata_o; end
endtask

task show_register(input [8*32-1:0] label, input integer register);
  begin peek(register); show(label, value); end
endtask

task command(input integer register, input [63:0] word);
  begin poke(register, word); peek(STATUS); while (value[0]) peek(STATUS); end
endtask
`else
task flush;
  begin `HANDSHAKE(flush_valid_i, flush_ready_o) while (!done_o) cycles(1); end
endtask
`endif

`ifdef AXI
integer read_at, read_left, read_lane, write_at;
reg last;

always begin
  `HANDSHAKE(m_axi_arready_i, m_axi_arvalid_o)
  read_at = m_axi_araddr_o;
  for (read_left = m_axi_arlen_o; read_left >= 0; read_left = read_left - 1) begin
    for (read_lane = 0; read_lane < BUS; read_lane = read_lane + 1)
      m_axi_rdata_i[8*read_lane +: 8] <= memory[read_at+read_lane];
    // Only the first beat fails, so the cache has to remember it.
    m_axi_rresp_i <= fail_reads && read_at % LINE == 0 ? 3 : 0;
    m_axi_rlast_i <= read_left == 0;
    `HANDSHAKE(m_axi_rvalid_i, m_axi_rready_o)
    read_at = read_at + BUS;
  end
end

always begin
  `HANDSHAKE(m_axi_awready_i, m_axi_awvalid_o)
  write_at = m_axi_awaddr_o;
  cycles(memory_wait);
  for (last = 0; !last; write_at = write_at + BUS) begin
    `HANDSHAKE(m_axi_wready_i, m_axi_wvalid_o)
    last = m_axi_wlast_o;
    for (lane = 0; lane < BUS; lane = lane + 1)
      if (m_axi_wstrb_o[lane] && !fail_writes) memory[write_at+lane] = m_axi_wdata_o[8*lane +: 8];
  end
  memory_writes = memory_writes + 1;
  m_axi_bresp_i <= fail_writes ? 2 : 0;
  `HANDSHAKE(m_axi_bvalid_i, m_axi_bready_o)
end
`else
always @* mem_req_ready_i = !mem_req_write_o || waited >= memory_wait;

always @(posedge clk_i) begin
  waited <= mem_req_valid_o && !mem_req_ready_i ? waited + 1 : 0;
  if (mem_resp_ready_o) mem_resp_valid_i <= 0;
  if (mem_req_valid_o && mem_req_ready_i) begin
    if (mem_req_write_o) memory_writes = memory_writes + 1;
    else mem_resp_valid_i <= 1;
    for (lane = 0; lane < LINE; lane = lane + 1) begin
      if (!mem_req_write_o) mem_resp_rdata_i[8*lane +: 8] <= memory[mem_req_addr_o+lane];
      else if (mem_req_wstrb_o[lane]) memory[mem_req_addr_o+lane] = mem_req_wdata_o[8*lane +: 8];
    end
  end
end
`endif
