// What the cache holds, read off its taps. Slot s * WAYS + w is way w of set s.

localparam SLOTS = SETS * WAYS;
localparam SRAMS = 2 * BANKS * WAYS;
// A tag holds all of a line's address but its row, or without levels, its set.
localparam UNTAGGED = LEVELS ? ROWS : SETS;
localparam ENTRIES = BANK_BITS + STEER;
localparam ENTRY_BITS = NOD ? $clog2(WAYS + 1) : WAYS;
localparam HOME_BITS = NOD || VSL ? ENTRIES * ENTRY_BITS : 1;

wire [SETS*HOME_BITS-1:0] directory = NOD ? nod_counts : vsl_bitmaps;

function [7:0] byte_of(input [LINE_BITS-1:0] line);
  byte_of = line[8*lane +: 8];
endfunction

function [$clog2(WAYS):0] number_of(input [WAYS-1:0] ways);
  integer w;
  begin
    number_of = 0;
    for (w = 1; w < WAYS; w = w + 1) if (ways[w]) number_of = w;
  end
endfunction

function [ADDRESS_BITS-1:0] line_of(input [TAG_BITS-1:0] tag, input [ADDRESS_BITS-1:0] place);
  line_of = tag * UNTAGGED + place % UNTAGGED;
endfunction

function one_hot(input [WAYS-1:0] ways);
  one_hot = ways != 0 && (ways & (ways - 1'b1)) == 0;
endfunction

// The partner of a home that differs from it in bank bit `p`, and has no higher bit set.
function [ADDRESS_BITS-1:0] partner(input [ADDRESS_BITS-1:0] home, input integer p);
  partner = (home & ((ROWS << (p + 1)) - 1)) ^ (ROWS << p);
endfunction

function may_live_in(input [ADDRESS_BITS-1:0] line, input [ADDRESS_BITS-1:0] place);
  integer b;
  begin
    may_live_in = place == line % SETS;
    for (b = 0; b < BANK_BITS && LEVELS; b = b + 1) if (place == partner(line, b)) may_live_in = 1;
  end
endfunction

// The bits of a set number that the mode uses. A set with any other bit sleeps.
wire [ADDRESS_BITS-1:0] set_mask = LEVELS ? (SETS - 1) >> (mode - 1'b1) : SETS - 1;

function sleeps(input [ADDRESS_BITS-1:0] place);
  sleeps = (place & ~set_mask) != 0;
endfunction

wire [SETS-1:0] cleared;  // by the flush, or the clearing after reset, that is under way
wire [SLOTS-1:0] holds;  // a valid bit means nothing until reset has cleared its set
wire [ADDRESS_BITS-1:0] lines [0:SLOTS-1];

genvar g, p;
for (g = 0; g < SETS; g = g + 1) begin : g_set
  assign cleared[g] = (starting || flushing) && (in_done || g < set);
end
for (g = 0; g < SLOTS; g = g + 1) begin : g_slot
  assign holds[g] = valid[g] && (!starting || cleared[g / WAYS]);
  assign lines[g] = line_of(tags[TAG_BITS*g +: TAG_BITS], g / WAYS);
end

wire [SLOTS*SLOTS-1:0] twins;
for (g = 0; g < SLOTS * SLOTS; g = g + 1) begin : g_pair
  if (g / SLOTS < g % SLOTS) assign twins[g] = holds[g / SLOTS] && holds[g % SLOTS] && lines[g / SLOTS] == lines[g % SLOTS];
  else assign twins[g] = 0;
end

always @* if (rst_ni) no_line_held_twice: assert (twins == 0);
