// A requester and a memory that see only the ports, with any number of requests under way. They follow the lowest
// bit of one byte, and one request, both of the solver's choice. The cache starts in any state.

localparam LINE_BITS = 8 * LINE_BYTES;

reg out_of_reset = 0;
always @(posedge clk_i) out_of_reset <= 1;
assign rst_ni = out_of_reset;

reg [ADDRESS_BITS-1:0] watched;
always @(posedge clk_i) watched <= watched;
wire [ADDRESS_BITS-1:0] lane = watched % LINE_BYTES;
wire [ADDRESS_BITS-1:0] word_lane = watched % WORD_BYTES;

// Memory answers its reads in order, after any delay, with what it held when it accepted them.
reg in_memory;
reg [MISSES-1:0] reading = 0, reading_watched, read_bits;

wire transfers = rst_ni && mem_req_valid_o && mem_req_ready_i;
wire transfers_watched = mem_req_addr_o == watched / LINE_BYTES * LINE_BYTES;
wire [MISSES-1:0] left = reading >> mem_resp_valid_i;
wire [MISSES-1:0] added = transfers && !mem_req_write_o ? left + 1'b1 : 0;

assign mem_resp_valid_i = reading[0] && $anyseq(1) && (!reading_watched[0] || mem_resp_rdata_i[8*lane] == read_bits[0]);

always @(posedge clk_i) begin
  if (transfers && mem_req_write_o && transfers_watched && mem_req_wstrb_o[lane]) in_memory <= mem_req_wdata_o[8*lane];
  reading <= left | added;
  reading_watched <= (reading_watched >> mem_resp_valid_i) & left | (transfers_watched ? added : 0);
  read_bits <= (read_bits >> mem_resp_valid_i) & left | (in_memory ? added : 0);
end

// Accesses take effect in the order in which they are accepted.
reg written;
reg following = 0, reads_watched, expected;
reg [2*MISSES-1:0] unanswered = 0, ahead;  // each a run of ones, as long as its count

wire accepted = rst_ni && req_valid_i && req_ready_o;
wire responded = rst_ni && resp_valid_o && resp_ready_i;
wire asks_watched = req_addr_i == watched / WORD_BYTES;
wire chosen = !following && $anyseq(1);
wire offers_followed = HAS_IDS ? resp_id_o : following && !ahead[0];

// The followed request has the ID 1, and all others have 0.
assign req_id_i = chosen;

always @(posedge clk_i) begin
  if (!rst_ni) written <= in_memory;
  else if (accepted && req_write_i && asks_watched && req_wstrb_i[word_lane]) written <= req_wdata_i[8*word_lane];
  unanswered <= accepted == responded ? unanswered : accepted ? {unanswered, 1'b1} : unanswered >> 1;
  ahead <= (following ? ahead : unanswered) >> responded;
  following <= following ? !(responded && offers_followed) : accepted && chosen;
  if (!following) {reads_watched, expected} <= {asks_watched && !req_write_i, written};
end

reg starting = 1, flushing = 0;

always @(posedge clk_i) begin
  if (done_o) starting <= 0;
  if (rst_ni && flush_valid_i && flush_ready_o) flushing <= 1;
  else if (done_o) flushing <= 0;
end

// The bounds are for neighbours that never stall for two cycles in a row.
wire [2:0] stalls = {mem_req_valid_o && !mem_req_ready_i, reading[0] && !mem_resp_valid_i, resp_valid_o && !resp_ready_i};
reg [2:0] bound_stalls = 0;
reg bound_holds = 1;
reg bound_answer = 1, bound_flush = 1;  // each has waited since the search began
reg [7:0] bound_cycle = 0;

always @(posedge clk_i) begin
  bound_stalls <= stalls;
  if (!rst_ni || (bound_stalls & stalls)) bound_holds <= 0;
  if (!following) bound_answer <= 0;
  if (!flush_valid_i || flush_ready_o || starting || flushing) bound_flush <= 0;
  bound_cycle <= bound_cycle + 1'b1;
end

always @* if (rst_ni) begin
  read_returns_last_write: assert (!resp_valid_o
      || (unanswered[0] && (!offers_followed || (following && (!reads_watched || resp_rdata_o[8*word_lane] == expected)))));
  flush_saves_last_write: assert (!(flushing && done_o) || in_memory == written);

  bounded_response: assert (!(bound_holds && bound_answer && bound_cycle > ANSWER_CYCLES));
  bounded_flush_start: assert (!(bound_holds && bound_flush && bound_cycle > FLUSH_CYCLES));

  cover_two_misses_and_a_write: assert (!(&reading && mem_req_valid_o && mem_req_write_o));
end
