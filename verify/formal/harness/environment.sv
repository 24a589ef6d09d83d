// The requester and memory, seen from the ports alone. They follow one byte, whose address the solver
// chooses, so what is shown of it holds for every byte. Nothing is assumed: the cache starts in any
// state, and its inputs are free but for the two below.

localparam LINE_BITS = 8 * LINE_BYTES;
localparam WORDS = LINE_BYTES / WORD_BYTES;

// Reset is low in the first cycle.
reg out_of_reset = 0;
always @(posedge clk_i) out_of_reset <= 1;
assign rst_ni = out_of_reset;

// Memory answers only a read that it has accepted, after any delay.
reg read_outstanding = 0;
assign mem_resp_valid_i = read_outstanding && $anyseq(1) && (!reading_watched || mem_resp_rdata_i[8*lane +: 8] == read_byte);

reg [ADDRESS_BITS-1:0] watched;
always @(posedge clk_i) watched <= watched;
wire [ADDRESS_BITS-1:0] watched_line = watched / LINE_BYTES;
wire [ADDRESS_BITS-1:0] lane = watched % LINE_BYTES;
wire [ADDRESS_BITS-1:0] word_lane = watched % WORD_BYTES;

// The access under way.
reg busy = 0;
reg asked_write;
reg [ADDRESS_BITS-1:0] asked_word;
reg [7:0] asked_byte;
reg asked_strobe;

wire accepted = rst_ni && req_valid_i && req_ready_o;
wire responded = rst_ni && resp_valid_o && resp_ready_i;
wire asks_watched = asked_word == watched / WORD_BYTES;
wire writes_watched = busy && asked_write && asks_watched && asked_strobe;

// The last value written, by a write that has had its response, and the value once this access has.
reg [7:0] written;
wire [7:0] written_next = writes_watched ? asked_byte : written;

always @(posedge clk_i) begin
  if (accepted) begin
    busy <= 1;
    asked_write <= req_write_i;
    asked_word <= req_addr_i;
    asked_byte <= req_wdata_i[8*word_lane +: 8];
    asked_strobe <= req_wstrb_i[word_lane];
  end else if (responded) begin
    busy <= 0;
  end
  if (!rst_ni) written <= in_memory;
  else if (responded) written <= written_next;
end

// Memory. A read returns the byte as it was when the read was accepted.
reg [7:0] in_memory;
reg reading_watched;
reg [7:0] read_byte;

wire transfers = rst_ni && mem_req_valid_o && mem_req_ready_i;
wire transfers_watched = mem_req_addr_o == watched_line * LINE_BYTES;

always @(posedge clk_i) begin
  if (transfers && mem_req_write_o && transfers_watched && mem_req_wstrb_o[lane])
    in_memory <= mem_req_wdata_o[8*lane +: 8];
  if (transfers && !mem_req_write_o) begin
    read_outstanding <= 1;
    reading_watched <= transfers_watched;
    read_byte <= in_memory;
  end else if (mem_resp_valid_i) begin
    read_outstanding <= 0;
  end
end

// The clearing after reset, and a flush, last until done_o.
reg starting = 1;
reg flushing = 0;

always @(posedge clk_i) begin
  if (done_o) starting <= 0;
  if (flush_valid_i && flush_ready_o) flushing <= 1;
  else if (done_o) flushing <= 0;
end
