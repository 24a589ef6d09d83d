// What is claimed of the cache. Each label is a row of the report.

// A read returns the last value written, and nothing is answered that was not asked.
always @* if (rst_ni && resp_valid_o)
  read_returns_last_write: assert (busy && (asked_write || !asks_watched || resp_rdata_o[8*word_lane +: 8] == written));

always @* if (rst_ni && flushing && done_o)
  flush_saves_last_write: assert (in_memory == written && holds == 0);

// The directory that the tags and valid bits call for.
wire [SETS*HOME_BITS-1:0] true_directory;
if (NOD || VSL) begin : g_directory
  for (g = 0; g < SETS * ENTRIES; g = g + 1) begin : g_entry
    localparam HOME = g / ENTRIES;
    // Steering's last entry is about the home set itself.
    localparam PLACE = g % ENTRIES == BANK_BITS ? HOME : partner(HOME, g % ENTRIES);

    wire [WAYS-1:0] ways;
    for (p = 0; p < WAYS; p = p + 1) begin : g_way
      assign ways[p] = holds[PLACE*WAYS + p] && lines[PLACE*WAYS + p] % SETS == HOME;
    end
    assign true_directory[ENTRY_BITS*g +: ENTRY_BITS] = NOD ? $countones(ways) : ways;
  end
end else begin : g_no_directory
  assign true_directory = 0;
end

// A flush clears a set and that home's row together, so the two agree again only when it is done.
always @* if (rst_ni && (done_o || !(starting || flushing)))
  directory_equals_contents: assert (directory == true_directory);

wire [SETS-1:0] lab_zeros = BUFFER ? ~lab : 0;
always @* if (rst_ni) at_most_one_lab_zero: assert ((lab_zeros & (lab_zeros - 1'b1)) == 0);

// From each SRAM's own pins: the cycles for which its addressed row has been awake.
localparam SRAM_ROW_BITS = ROW_BITS ? ROW_BITS : 1;
localparam WAKE_BITS = $clog2(WAKE_CYCLES + 1) + 1;
wire [SRAMS-1:0] touched_asleep;
wire [SRAMS-1:0] sleep_pin_wrong;

for (g = 0; g < SRAMS; g = g + 1) begin : g_sram
  reg [WAKE_BITS-1:0] cycles = 0;
  reg [SRAM_ROW_BITS-1:0] last_row;
  wire [SRAM_ROW_BITS-1:0] row = sram_row[SRAM_ROW_BITS*g +: SRAM_ROW_BITS];
  wire powered = !sram_sleep[g] || sram_wake[g];
  wire [WAKE_BITS-1:0] so_far = !powered || (sram_sleep[g] && row != last_row) ? 0 : cycles;

  always @(posedge clk_i) begin
    last_row <= row;
    cycles <= !powered || !rst_ni ? 0 : so_far < WAKE_CYCLES ? so_far + 1'b1 : so_far;
  end

  assign touched_asleep[g] = sram_enable[g] && so_far < WAKE_CYCLES;
  // An SRAM that was never told to sleep would pass for nothing.
  assign sleep_pin_wrong[g] = sram_sleep[g] != sleeps(g / WAYS % BANKS * ROWS);
end

always @* if (rst_ni) nothing_asleep_touched: assert (touched_asleep == 0 && sleep_pin_wrong == 0);
