// What makes the claims inductive in a plain cache with two miss registers and two entries in its write buffer.

`define LEMMA(name, condition) always @* if (rst_ni) name: assert (condition);
`define IMPLIES(premise, conclusion) (!(premise) || (conclusion))

localparam WORDS = LINE_BYTES / WORD_BYTES;
localparam PLACES = 2 * MISSES;

// The engine

wire saving = (in_read_victim || in_write_back) && sweeping;
wire allocating = in_pick || in_refill || ((in_read_victim || in_write_back) && !sweeping);
wire refilling = reopened && (in_aim || in_lookup || allocating);
wire busy = !reopened && (in_lookup || in_share || in_request_line || allocating || in_store || in_respond);
wire [ADDRESS_BITS-1:0] watched_line = watched / LINE_BYTES;
wire [ADDRESS_BITS-1:0] request_line = request_addr / WORDS;
wire [WAYS-1:0] valid_here = valid[WAYS*set +: WAYS];
wire [WAYS-1:0] dirty_here = dirty[WAYS*set +: WAYS];
wire request_watched = request_addr == watched / WORD_BYTES;
wire [ADDRESS_BITS-1:0] victim_line = line_of(victim_tag, set);
wire evicting = in_write_back && !sweeping;
wire absent = refilling || in_request_line || allocating;  // the request's line is nowhere else

reg previous;  // the bit before the last request
always @(posedge clk_i) if (accepted) previous <= written;

wire cached_bit = busy && !in_store && !in_respond ? previous : written;
wire memory_bit = busy && !in_respond ? previous : written;

`LEMMA(lemma_state, (in_idle || refilling || busy || in_sweep || saving || in_done) && reopened == refilling && set < SETS)
`LEMMA(lemma_set, `IMPLIES((busy || refilling) && !in_aim && !in_share, set == request_line % SETS))
`LEMMA(lemma_sweep, (starting || flushing) == (in_sweep || saving || in_done) && `IMPLIES(WRITE_BACK, resetting == starting)
    && `IMPLIES(starting, !flushing && !saving && buffer_used == 0) && `IMPLIES(starting || flushing, miss_used == 0))
`LEMMA(lemma_sweeping, `IMPLIES((busy || refilling) && !in_share, !sweeping))
`LEMMA(lemma_lookup, in_lookup == lookup_reading && `IMPLIES(in_lookup, lookup_tags == {WAYS{!reopened}}))
`LEMMA(lemma_request, `IMPLIES(busy, written == (request_write && request_watched && request_wstrb[word_lane] ? request_wdata[8*word_lane] : previous))
    && `IMPLIES(refilling, !request_write) && `IMPLIES(in_store, request_write)
    && `IMPLIES(busy && allocating, request_write && WORDS == 1 && &request_wstrb)
    && `IMPLIES(busy && in_respond && !request_write, answered))
`LEMMA(lemma_way, `IMPLIES(in_read_victim || in_write_back || in_refill, one_hot(way))
    && `IMPLIES(in_read_victim, (way & valid_here) != 0)
    && `IMPLIES(in_refill || evicting, (way & valid_here & dirty_here) == 0)
    && `IMPLIES(in_write_back && sweeping, (way & valid_here) != 0))
`LEMMA(lemma_answered, `IMPLIES(answered || known, busy && (allocating || in_store || in_respond))
    && `IMPLIES(in_store, !answered && !known) && `IMPLIES(answered && allocating, known)
    && `IMPLIES(known, WRITE_BACK && request_write))

// Two entries that are used in turn
function in_turn(input [1:0] used, input [1:0] oldest, input [1:0] next);
  in_turn = ^oldest && ^next && (^used ? used == oldest && next != oldest : next == oldest);
endfunction

// The write buffer, and the bit as memory will have it once that is empty

wire [1:0] buffer_has;
wire [1:0] buffer_bits;
for (g = 0; g < 2; g = g + 1) begin : g_buffered
  assign buffer_has[g] = buffer_used[g] && buffer_lines[LINE_ADDRESS_BITS*g +: LINE_ADDRESS_BITS] == watched_line
      && (!STORES || buffer_strobes[LINE_BYTES*g + lane]);
  assign buffer_bits[g] = buffer_data[LINE_BITS*g + 8*lane];
end

wire [1:0] newest = buffer_has & ~buffer_oldest ? ~buffer_oldest : buffer_has;
wire below = newest ? |(newest & buffer_bits) : in_memory;

`LEMMA(lemma_buffer, in_turn(buffer_used, buffer_oldest, buffer_next) && `IMPLIES(buffer_offering, buffer_used != 0))

// The miss registers

wire [1:0] miss_watched, miss_read_bit, miss_right;
wire [ADDRESS_BITS-1:0] miss_line [0:1];
for (g = 0; g < 2; g = g + 1) begin : g_miss
  wire place = !miss_awaited[g];  // among memory's reads
  wire [LINE_BYTES-1:0] marks = miss_marks[LINE_BYTES*g +: LINE_BYTES];
  wire value = miss_waiting[g] && !marks[lane] ? read_bits[place] : miss_data[LINE_BITS*g + 8*lane];

  assign miss_line[g] = miss_lines[LINE_ADDRESS_BITS*g +: LINE_ADDRESS_BITS];
  assign miss_watched[g] = miss_used[g] && miss_line[g] == watched_line;
  assign miss_read_bit[g] = read_bits[place];
  assign miss_right[g] = `IMPLIES(miss_used[g],
      `IMPLIES(miss_waiting[g], reading_watched[place] == miss_watched[g])
      && `IMPLIES(marks != 0, miss_written[g]) && `IMPLIES(miss_watched[g], value == cached_bit)
      && `IMPLIES(absent || in_lookup, miss_line[g] != request_line) && `IMPLIES(evicting, miss_line[g] != victim_line)
      && `IMPLIES(in_share && miss_shared[g], miss_line[g] == request_line));
end

`LEMMA(lemma_misses, in_turn(miss_used, miss_oldest, miss_next) && in_turn(miss_waiting, miss_awaited, miss_next)
    && (miss_waiting & ~miss_used) == 0 && reading == {&miss_waiting, |miss_waiting}
    && &miss_right && `IMPLIES(&miss_used, miss_line[0] != miss_line[1]))
`LEMMA(lemma_room, `IMPLIES(busy && (in_lookup || in_request_line), !(&miss_used)))
`LEMMA(lemma_share, `IMPLIES(in_share, ^miss_shared && (miss_shared & miss_waiting) != 0
    && (request_write ? WRITE_BACK && WRITE_ALLOCATE : (miss_shared & miss_written) == 0)))

// Lines, slot by slot

wire delayed_here = delayed && delayed_word == watched / WORD_BYTES % WORDS && request_wstrb[word_lane];
wire [SLOTS-1:0] slot_right, watched_dirty;

for (g = 0; g < SLOTS; g = g + 1) begin : g_line
  localparam S = g / WAYS;
  localparam W = g % WAYS;

  wire [ADDRESS_BITS-1:0] line = lines[g];
  wire chosen = set == S && way[W];
  wire [LINE_BITS-1:0] stored = data[LINE_BITS*g +: LINE_BITS];
  wire value = delayed_here && delayed_set == S && delayed_way[W] ? request_wdata[8*word_lane] : stored[8*lane];
  wire shown = (in_lookup && busy && set == S) || (in_read_victim && chosen);

  assign watched_dirty[g] = holds[g] && line == watched_line && dirty[g];
  assign slot_right[g] = !(cleared[S] && holds[g])
      && `IMPLIES(holds[g], `IMPLIES(line == watched_line, value == cached_bit)
          && !(absent && line == request_line) && !(evicting && line == victim_line)
          && !(miss_used[0] && line == miss_line[0]) && !(miss_used[1] && line == miss_line[1]))
      && `IMPLIES(in_write_back && sweeping && chosen, line == victim_line && !dirty[g])
      && `IMPLIES(shown, tag_outputs[TAG_BITS*W +: TAG_BITS] == tags[TAG_BITS*g +: TAG_BITS]
          && (request_write && in_lookup || data_outputs[LINE_BITS*W +: LINE_BITS] == stored));
end

`LEMMA(lemma_slots, &slot_right)
`LEMMA(lemma_delayed, `IMPLIES(delayed, in_lookup && stale && one_hot(delayed_way) && delayed_set < SETS)
    && `IMPLIES(stale, busy && !request_write && (in_lookup ? delayed : in_request_line || in_respond)))

// The watched bit, wherever else it is

wire victim_watched = in_write_back && victim_line == watched_line;
wire fill_watched = refilling && request_line == watched_line;
wire is_dirty = watched_dirty != 0 || victim_watched || (fill_watched && reopened_dirty)
    || (WRITE_BACK && (miss_watched & miss_written) != 0);

`LEMMA(lemma_memory_value, is_dirty || below == memory_bit)
`LEMMA(lemma_victim_value, `IMPLIES(victim_watched, victim_data[8*lane] == cached_bit) && `IMPLIES(evicting, victim_line != request_line))
`LEMMA(lemma_fill_value, `IMPLIES(fill_watched, fill[8*lane] == written))

// The response queue

reg [PLACES-1:0] followed;
always @(posedge clk_i) if (!following) followed <= queue_next;

// These entries in their order of age, from the one that is used next.
function [PLACES-1:0] by_age(input [PLACES-1:0] entries);
  integer first;
  begin
    by_age = 0;
    for (first = 0; first < PLACES; first = first + 1) if (queue_next[first]) by_age = {entries, entries} >> first;
  end
endfunction

function [PLACES-1:0] run_of(input [PLACES-1:0] entries);
  run_of = (1 << $countones(entries)) - 1;
endfunction

wire owes = busy && !in_share && !answered;  // the engine has yet to answer its request
wire [PLACES-1:0] aged = by_age(queue_used);
wire [PLACES-1:0] entry_right;

for (g = 0; g < PLACES; g = g + 1) begin : g_place
  wire [1:0] miss = queue_misses[2*g +: 2];
  wire owed = owes && queue_in_engine[g];
  wire word_watched = WORDS == 1 || queue_words[g] == watched / WORD_BYTES % WORDS;
  wire is_followed = following && followed[g];
  wire comes = (miss & miss_waiting) != 0;

  // An entry that is in use waits for just one thing.
  assign entry_right[g] = {2'b0, queue_ready[g]} + owed + queue_refilling[g] + miss[0] + miss[1] == queue_used[g]
      && (miss & ~(EARLY_RESTART ? miss_waiting : miss_used)) == 0 && `IMPLIES(queue_refilling[g], refilling)
      && `IMPLIES(owed, queue_write[g] == request_write && (WORDS == 1 || queue_words[g] == request_addr % WORDS))
      && `IMPLIES(HAS_IDS && queue_used[g], queue_ids[g] == is_followed)
      && `IMPLIES(is_followed, queue_used[g])
      && `IMPLIES(is_followed && reads_watched, !queue_write[g] && word_watched && (
          owed ? request_watched && expected == written :
          comes ? (miss & miss_watched) != 0 && |(miss & miss_read_bit) == expected :
          queue_data[8*WORD_BYTES*g + 8*word_lane] == expected));
end

`LEMMA(lemma_entries, &entry_right && $countones(queue_next) == 1 && `IMPLIES(following, $countones(followed) == 1)
    && `IMPLIES(busy, $countones(queue_in_engine) == 1) && `IMPLIES(starting, queue_used == 0))
`LEMMA(lemma_count, unanswered == run_of(queue_used))
`LEMMA(lemma_order, HAS_IDS ? $countones(queue_offered) <= 1 && (queue_offered & ~queue_ready) == 0
    : (aged << 1 & ~aged & {PLACES{1'b1}}) == 0 && `IMPLIES(following, ahead == run_of(aged & (by_age(followed) - 1'b1))))
