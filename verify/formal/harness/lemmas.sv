// What else is true in every cycle. With these, the properties of one cycle imply those of the next.
// They are proved along with the properties, never assumed, so a wrong one can only fail the proof.

// Where the state machine is.
wire saving = (in_read_victim || in_write_back) && sweeping;
wire in_any_flush = in_sweep || saving || in_scan_tags || in_examine;
wire making_room = in_pick || in_move || ((in_read_victim || in_write_back) && !sweeping);
wire filling = in_request_line || making_room || in_refill;
wire answered = in_store || in_respond;
wire primary = in_lookup && tried == 0;
wire selective_flush = selective && in_any_flush;

wire [ADDRESS_BITS-1:0] request_line = request_addr / WORDS;
wire [ADDRESS_BITS-1:0] active_set = request_line & set_mask;
wire [ADDRESS_BITS-1:0] bank = set / ROWS;
wire [WAYS-1:0] valid_here = valid[WAYS*set +: WAYS];
wire [WAYS-1:0] dirty_here = dirty[WAYS*set +: WAYS];
wire [WAYS-1:0] valid_active = valid[WAYS*active_set +: WAYS];
wire request_watched = request_line == watched_line;

wire [$clog2(WAYS):0] way_number = number_of(way);

// A line whose way has been invalidated, and that waits on the SRAM's output.
wire lingering = in_move && (picked_moves || picked_dirty);
// A line in the victim register.
wire victim_held = carrying || in_write_back;
wire [ADDRESS_BITS-1:0] victim_line = line_of(victim_tag, set);

// The way that `way` names is free, or its line is clean and nothing keeps track of it.
wire way_free = (way & valid_here) == 0 || (!NOD && !VSL && (way & dirty_here) == 0 && !lingering);

`define LEMMA(name, condition) always @* if (rst_ni) name: assert (condition);
`define IMPLIES(premise, conclusion) (!(premise) || (conclusion))

// The state machine, and the ports' view of it

`LEMMA(lemma_state, in_idle || in_lookup || filling || answered || in_any_flush || in_done)
`LEMMA(lemma_set, set < SETS)
`LEMMA(lemma_busy, busy == (in_lookup || filling || answered))
`LEMMA(lemma_request, `IMPLIES(busy, request_write == asked_write && request_addr == asked_word
    && `IMPLIES(asked_write, request_wdata[8*word_lane +: 8] == asked_byte && request_wstrb[word_lane] == asked_strobe)))
`LEMMA(lemma_row, `IMPLIES(busy, set % UNTAGGED == request_line % UNTAGGED))
`LEMMA(lemma_starting, `IMPLIES(WRITE_BACK, resetting == starting)
    && `IMPLIES(starting, (in_sweep || in_done) && !flushing && !selective && set_mask == SETS - 1))
`LEMMA(lemma_flushing, `IMPLIES(flushing, (in_sweep || saving || in_done) && !selective)
    && `IMPLIES(in_any_flush, starting || flushing || selective)
    && `IMPLIES(in_scan_tags || in_examine, selective))
`LEMMA(lemma_sweeping, `IMPLIES(busy, !sweeping))
`LEMMA(lemma_awaiting, awaiting == read_outstanding
    && `IMPLIES(awaiting, filling && !in_request_line && !hit && reading_watched == request_watched))
`LEMMA(lemma_store, `IMPLIES(in_store, request_write)
    && `IMPLIES(in_request_line, !hit))
`LEMMA(lemma_mode, `IMPLIES(LEVELS, mode >= 1 && mode <= LEVELS) && `IMPLIES(CONTROLLER, target >= 1 && target <= LEVELS))
`LEMMA(lemma_looking_up, in_lookup == (lookup_reading || lookup_waiting) && !(lookup_reading && lookup_waiting))

// Making room

`LEMMA(lemma_carrying, `IMPLIES(carrying, busy && (in_pick || in_read_victim || in_move)) && `IMPLIES(in_move, carrying))
`LEMMA(lemma_active_set, `IMPLIES(primary || in_request_line || in_refill || (answered && !(WRITE_BACK && in_store) && hit && tried == 0)
    || ((in_pick || in_read_victim) && busy && !carrying), set == active_set))
`LEMMA(lemma_way, `IMPLIES(in_read_victim || in_move || in_refill || (in_write_back && !LEVELS), one_hot(way)))
`LEMMA(lemma_read_victim, `IMPLIES(in_read_victim, (way & valid_here) != 0)
    && `IMPLIES(in_read_victim && busy && LEVELS, picked_dirty == |(way & dirty_here) && `IMPLIES(!carrying, refill_way == way)))
`LEMMA(lemma_move, `IMPLIES(in_move || in_refill || (in_write_back && busy && !LEVELS), way_free)
    && `IMPLIES(lingering, picked_dirty == |(way & dirty_here)))
`LEMMA(lemma_refill_way, `IMPLIES(LEVELS && (victim_held || in_refill) && busy, one_hot(refill_way))
    && `IMPLIES(LEVELS && victim_held && busy, (refill_way & valid_active) == 0)
    && `IMPLIES(LEVELS && in_refill, refill_way == way))
`LEMMA(lemma_found, `IMPLIES(filling, hit ? tried != 0 : !found_dirty))
`LEMMA(lemma_freed, `IMPLIES(filling && freed, !sleeps(freed_bank * ROWS) && freed_bank != active_set / ROWS
    && (WAYS == 1 || one_hot(freed_way))))

function may_move_to(input [ADDRESS_BITS-1:0] line, input [ADDRESS_BITS-1:0] place);
  may_move_to = may_live_in(line, place) && (sleeps(place) || (freed && place / ROWS == freed_bank));
endfunction

`LEMMA(lemma_victim, `IMPLIES(carrying, may_move_to(victim_line, set))
    && `IMPLIES(victim_held && busy, victim_line != request_line))

// Lines, slot by slot

// A write is in the cache from the end of its lookup or refill, and in memory from the end of its store.
wire [7:0] cached_value = answered ? written_next : written;
wire [7:0] memory_value = in_respond ? written_next : written;

wire rereading = in_lookup && LEVELS && lookup_tags == 0 && lookup_data != 0;
wire [WAYS-1:0] looked_at = lookup_tags | (rereading ? lookup_data : 0);
// With neither levels nor a drain to wait for, the prober keeps no record of the data that it read.
wire [WAYS-1:0] data_read = LEVELS || BUFFER_WRITES_BACK ? lookup_data : BUFFER || !request_write ? lookup_tags : 0;
wire buffering = lab_zeros != 0 && !lookup_waiting;

// The lookup has yet to try these sets.
wire [SETS-1:0] untried [0:BANK_BITS];
assign untried[0] = 0;
for (p = 0; p < BANK_BITS; p = p + 1) begin : g_place
  wire [ADDRESS_BITS-1:0] lower_set = request_line % (ROWS << p) + (ROWS << p);
  wire [ADDRESS_BITS-1:0] place = set_mask[ROW_BITS + p] ? partner(request_line, p) : lower_set;
  assign untried[p + 1] = untried[p] | (tried[p] ? 0 : 1'b1 << place);
end

// The active set's tags tell the homes of its lines until one of them has been displaced.
wire homes_needed = (NOD || VSL) && !STEER && ((in_lookup && !primary) || in_request_line || ((in_pick || in_read_victim) && busy && !carrying));
wire reading_victim_data = lingering || (in_read_victim && (!LEVELS || sweeping || picked_moves || picked_dirty));
wire [ADDRESS_BITS-1:0] lingering_line = line_of(tag_outputs[TAG_BITS*(bank*WAYS + way_number) +: TAG_BITS], set);

wire [SLOTS-1:0] placed, distinct, value_right, watched_dirty, stays_cleared, findable;
wire [SLOTS-1:0] tag_shown, data_shown, moves_on, marks_placed;

for (g = 0; g < SLOTS; g = g + 1) begin : g_line
  localparam S = g / WAYS;
  localparam W = g % WAYS;
  localparam SRAM = S / ROWS * WAYS + W;

  wire [ADDRESS_BITS-1:0] line = lines[g];
  wire here = set == S;
  wire chosen = here && way[W];
  wire present = holds[g] || (chosen && lingering);
  wire requested = holds[g] && line == request_line;
  wire buffered = here && buffering && (!STEER || (holds[g] && lab_zeros[line % SETS]));
  wire marked = here && buffer_marks[LINE_BYTES*W + lane];
  wire [7:0] patch = byte_of(buffer_bytes[LINE_BITS*W +: LINE_BITS]);
  wire [7:0] value = marked && BUFFER_WRITES_BACK ? patch : byte_of(data[LINE_BITS*g +: LINE_BITS]);
  wire [7:0] shown = marked ? patch : byte_of(data_outputs[LINE_BITS*SRAM +: LINE_BITS]);

  assign stays_cleared[g] = !(cleared[S] && holds[g]);
  assign marks_placed[g] = !here || buffered || buffer_marks[LINE_BYTES*W +: LINE_BYTES] == 0;

  // With no directory, nothing would look for a misplaced line.
  assign placed[g] = `IMPLIES(present, may_live_in(line, S)
      && (NOD || VSL || sleeps(S) || (line & set_mask) == S || (selective_flush && S >= set)));
  assign distinct[g] = `IMPLIES(present,
      !(line == request_line && (filling || (WRITE_BACK && in_store)))
      && !(line == victim_line && victim_held && busy)
      && !(line == lingering_line && lingering && !chosen));
  assign value_right[g] = `IMPLIES(present && line == watched_line, value == cached_value);
  assign watched_dirty[g] = present && line == watched_line && dirty[g];
  assign moves_on[g] = `IMPLIES(chosen && busy && (in_read_victim || in_move) && picked_moves, may_move_to(line, onward_set));

  // The line that is looked for is in a way being read, or in a place that has yet to be tried.
  assign findable[g] = `IMPLIES(in_lookup && requested, here ? looked_at[W] : untried[BANK_BITS][S])
      && `IMPLIES(rereading && here && lookup_data[W], requested)
      && `IMPLIES(primary && here && holds[g] && line % SETS == request_line % SETS, looked_at[W]);

  // The SRAMs' outputs that something is about to rely on.
  assign tag_shown[g] = `IMPLIES(buffered || (homes_needed && active_set == S) || (chosen && (in_read_victim || lingering))
      || (here && ((lookup_reading && looked_at[W]) || (selective_flush && !in_scan_tags))),
      tag_outputs[TAG_BITS*SRAM +: TAG_BITS] == tags[TAG_BITS*g +: TAG_BITS]);
  assign data_shown[g] = `IMPLIES(buffered || (chosen && reading_victim_data) || (here && lookup_reading && data_read[W]), shown == value);
end

wire is_dirty = watched_dirty != 0 || (request_watched && filling && found_dirty)
    || (victim_line == watched_line && (in_write_back || (carrying && victim_dirty)));

`LEMMA(lemma_placed, &placed)
`LEMMA(lemma_distinct, &distinct)
`LEMMA(lemma_stays_cleared, &stays_cleared)
`LEMMA(lemma_findable, &findable)
`LEMMA(lemma_tag_shown, &tag_shown)
`LEMMA(lemma_data_shown, &data_shown)
`LEMMA(lemma_moves_on, &moves_on)
`LEMMA(lemma_selective_flush, `IMPLIES(selective_flush, !sleeps(set)))

// The watched byte, wherever it is

`LEMMA(lemma_array_value, &value_right)
`LEMMA(lemma_memory_value, is_dirty || in_memory == memory_value)
`LEMMA(lemma_victim_value, `IMPLIES(victim_held && victim_line == watched_line, byte_of(victim_data) == written))
`LEMMA(lemma_fill_value, `IMPLIES(filling && !in_request_line && request_watched && !writes_watched,
    (awaiting ? read_byte : byte_of(fill)) == written))

// A read's answer is in the fill register, or still on the output of the way that hit.
wire [7:0] answer = !hit || tried != 0 ? byte_of(fill)
    : buffer_marks[LINE_BYTES*way_number + lane] ? byte_of(buffer_bytes[LINE_BITS*way_number +: LINE_BITS])
    : byte_of(data_outputs[LINE_BITS*(bank*WAYS + way_number) +: LINE_BITS]);

`LEMMA(lemma_answer, `IMPLIES(in_respond && !request_write,
    `IMPLIES(hit && tried == 0, one_hot(way)) && `IMPLIES(request_watched, answer == written)))

// Lookups

`LEMMA(lemma_known, `IMPLIES(in_lookup, lookup_known == (rereading ? lookup_data : 0)))
`LEMMA(lemma_in_place, `IMPLIES(LEVELS && (filling || answered), in_place == (hit && tried == 0)))
`LEMMA(lemma_further_lookup, `IMPLIES(in_lookup && !primary, set != active_set && may_live_in(request_line, set)))
`LEMMA(lemma_lookup_ways, `IMPLIES(primary && !STEER, &lookup_tags)
    && `IMPLIES(in_lookup, rereading ? !BUFFER && request_write && !primary && lookup_reading
        : data_read == (BUFFER || !request_write ? lookup_tags : 0)))

// The directory and the set buffer, home by home

wire [SETS-1:0] row_cleared, buffer_placed;

for (g = 0; g < SETS; g = g + 1) begin : g_home
  assign row_cleared[g] = `IMPLIES(cleared[g], directory[HOME_BITS*g +: HOME_BITS] == 0);
  assign buffer_placed[g] = `IMPLIES(lab_zeros[g], set == (STEER ? g & set_mask : g));
end

`LEMMA(lemma_rows_cleared, &row_cleared)
`LEMMA(lemma_marks, &marks_placed)
`LEMMA(lemma_buffer, &buffer_placed
    && `IMPLIES(lab_zeros != 0, !sleeps(set) && !starting && !flushing && (in_idle || in_done || primary || answered))
    && `IMPLIES(BUFFER && primary, lab_zeros[STEER ? request_line % SETS : active_set]))

// Waking

wire [SRAMS-1:0] wake_timed;

for (g = 0; g < SRAMS; g = g + 1) begin : g_wake
  localparam BANK = g / WAYS % BANKS;

  wire [WAKE_BITS-1:0] cycles = g_sram[g].cycles;
  wire ready = cycles == WAKE_CYCLES;
  wire on_time = cycles + wake_timer >= WAKE_CYCLES;

  assign wake_timed[g] = cycles <= WAKE_CYCLES && (sleeps(BANK * ROWS)
      ? `IMPLIES(woken && woken_bank == BANK, on_time && g_sram[g].last_row == set % ROWS)
      : ready || (on_time && (starting || in_done || in_scan_tags) && !buffering));
end

`LEMMA(lemma_wake_timed, &wake_timed)
`LEMMA(lemma_woken, `IMPLIES(woken, sleeps(woken_bank * ROWS) && ((in_lookup && !primary) || filling || in_store || (flushing && !in_done)))
    && `IMPLIES(sleeps(set) && (lookup_reading || in_read_victim || in_move), woken && woken_bank == bank && wake_timer == 0))
