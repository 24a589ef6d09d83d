# Mutants that survive, and why. A record names its mutant by module and text, with N for any width.

- module: mode_register
  from: else if (changed) mode_q <= mode_d;
  to: else if (1'b1) mode_q <= mode_d;
  kind: equivalent
  why: When nothing changes, mode_d is mode_q. The enable is there to gate the clock.

- module: plru
  from: if (tree_we) tree_q[set_i] <= tree_d;
  to: if (1'b1) tree_q[set_i] <= tree_d;
  kind: equivalent
  why: >-
    Between uses, way_i is no way, the way last used, or the way about to be filled. A use that is left
    over from a flush is undone by the line writes that fill the set. The enable is there to gate the clock.

- module: waker
  from: woken_q <= 1'b0;
  to: woken_q <= 1'b1;
  kind: equivalent
  why: The first cycle after reset clears a set, which releases the wake. No bank sleeps before then.

- module: set_resizer
  from: "if (missed || interval_end) misses_q <= interval_end ? N'd0 : misses;"
  to: "if (1'b1) misses_q <= interval_end ? N'd0 : misses;"
  kind: equivalent
  why: With no miss, misses is misses_q. The enable is there to gate the clock.

- module: decay
  from: if (!rst_ni) wake_q <= N'd0;
  to: if (!rst_ni) wake_q <= N'd1;
  kind: equivalent
  why: The count runs out while the sets are cleared after reset, when no step waits for a row.

- module: decay
  from: first_unsaved = N'd0;
  to: first_unsaved = N'd1;
  kind: equivalent
  why: It is read only when a set is unsaved, and then the loop has set it. The default avoids a latch.

- module: miss_tags
  from: if (!rst_ni) latency_q <= N'd0;
  to: if (1'b0) latency_q <= N'd0;
  kind: equivalent
  why: The count is read only during a check, and each check loads it. Other users of the countdown need the reset.

- module: axi4_memory
  from: wire writing = core_mem_req_valid_i && core_mem_req_write_i;
  to: wire writing = core_mem_req_write_i;
  kind: equivalent
  why: The core raises write only with valid. The port does not promise that, so the adapter does not lean on it.

- module: drowsy
  from: if (!rst_ni) wake_q <= N'd2;
  to: if (!rst_ni) wake_q <= N'd3;
  kind: unseen
  why: It can only move the end of the clearing after reset, and nothing before cycle 0 is counted.

- module: way_resizer
  from: if (!rst_ni) wake_q <= N'd3;
  to: if (!rst_ni) wake_q <= N'd2;
  kind: unseen
  why: The clearing after reset can end a cycle sooner, and nothing before cycle 0 is counted.

- module: control_port
  from: busy_q <= 1'b0;
  to: ;
  kind: unseen
  why: The end of the clearing after reset clears it too, and the bench reads no register before then.

- module: control_port
  from: assign flush_single_o = names_line && !(|ctl_wdata_i[31:12]);
  to: assign flush_single_o = names_line && !(&ctl_wdata_i[31:12]);
  kind: unseen
  why: No trace has an address that is too wide. test/directed/control-port.test.ts gives one.

- module: axi4_lite_cpu
  from: if (passes_read || passes_write) write_turn_q <= passes_read;
  to: if (passes_read || passes_write) ;
  kind: unseen
  why: The bench never has a read and a write waiting together. test/directed/axi.test.ts does.

- module: prober
  from: assign event_probe_o = issue && !(extra_d && |known_d && request_write_i);
  to: assign event_probe_o = issue && !(|known_d && request_write_i);
  kind: unseen
  why: It changes the pin only for a lookup that the line buffer answers, which has no ways to add to any count.

- module: way_counters
  from: wire counts_up = hit_in_place_i && way_i[w] && !(&count_q);
  to: wire counts_up = hit_in_place_i && way_i[w];
  kind: unseen
  why: These intervals are too short for 512 hits. techniques/predicted/verilog.test.ts co-simulates a longer one.

- module: random
  from: assign victim_o[2] = lfsr_q >= N'd43691;
  to: assign victim_o[2] = lfsr_q >= N'd43690;
  kind: unseen
  why: It differs for one of the register's 65535 values, which these traces are too short to draw.

- module: datapath
  from: "assign mem_req_wdata_o = storing_i ? request_data_i : N'd0;"
  to: "assign mem_req_wdata_o = 1'b1 ? request_data_i : N'd0;"
  kind: unseen
  why: &idle It changes a bus only while that is idle. This costs power, but the bench does not look at an idle bus.

- module: datapath
  from: "assign mem_req_wdata_o = storing_i ? request_data_i : N'd0;"
  to: "assign mem_req_wdata_o = storing_i ? request_data_i : N'd1;"
  kind: unseen
  why: *idle

- module: datapath
  from: "assign mem_req_wdata_o = writing_back_i ? victim_data_q : N'd0;"
  to: "assign mem_req_wdata_o = 1'b1 ? victim_data_q : N'd0;"
  kind: unseen
  why: *idle

- module: datapath
  from: "assign mem_req_wstrb_o = storing_i ? request_strobes_i : N'd0;"
  to: "assign mem_req_wstrb_o = storing_i ? request_strobes_i : N'd1;"
  kind: unseen
  why: *idle

- module: write_buffer
  from: "assign mem_req_addr_o = drains ? {select_line(lines, oldest_q), N'd0} : reads ? engine_mem_req_addr_i : N'd0;"
  to: "assign mem_req_addr_o = drains ? {select_line(lines, oldest_q), N'd0} : 1'b1 ? engine_mem_req_addr_i : N'd0;"
  kind: unseen
  why: *idle

- module: storage
  from: ".wdata_i (data_we ? wdata : N'd0),"
  to: ".wdata_i (data_we ? wdata : N'd1),"
  kind: unseen
  why: *idle

- module: srrip
  from: "aging && allowed[way] ? value + age : value;"
  to: "aging ? value + age : value;"
  kind: equivalent
  why: Every way is allowed unless a plug-in narrows the candidates.

- module: srrip
  from: if (rrpv_we) rrpv_q[set_i] <= rrpv_d;
  to: if (1'b1) rrpv_q[set_i] <= rrpv_d;
  kind: equivalent
  why: When nothing changes, rrpv_d is the present row. The enable is there to gate the clock.

- module: line_reader
  from: "if (goes_on && part_q == r) rows_q[N*r +: N] <= stored_part_i;"
  to: "if (part_q == r) rows_q[N*r +: N] <= stored_part_i;"
  kind: equivalent
  why: The last cycle in which part_q names a row is the one in which the read goes on. The enable gates the clock.

- module: state_sram
  from: if (read_i) rdata_q <= rows_q[read_addr_i];
  to: if (1'b1) rdata_q <= rows_q[read_addr_i];
  kind: equivalent
  why: Between reads the address is the present row's, whose output is not used once it has been written.

- module: datapath
  from: "assign mem_req_wdata_o = writing_back_i ? stored_data_i : N'd0;"
  to: "assign mem_req_wdata_o = 1'b1 ? stored_data_i : N'd0;"
  kind: unseen
  why: *idle

- module: storage
  from: ".part_i (data_we ? data_part_i : data_en ? read_part_i : N'd0),"
  to: ".part_i (data_we ? data_part_i : data_en ? read_part_i : N'd1),"
  kind: unseen
  why: *idle

- module: storage
  from: ".part_i (data_we ? data_part_i : data_en ? read_part_i : N'd0),"
  to: ".part_i (data_we ? data_part_i : 1'b1 ? read_part_i : N'd0),"
  kind: unseen
  why: *idle

- module: plru
  from: "assign tree_d[0] = !clear_i && (|way_i[3:0] ? |way_i[1:0] : tree[0]);"
  to: "assign tree_d[0] = (|way_i[3:0] ? |way_i[1:0] : tree[0]);"
  kind: equivalent
  why: The tree is consulted only in a full set, and the line writes that fill a set write every node.

- module: response_queue
  from: assign occupied_o = |used_q;
  to: assign occupied_o = &used_q;
  kind: unseen
  why: The bench looks at idle_o only once every response has been taken.

- module: control
  from: if (idle_i && selective_flush_i) begin
  to: if (selective_flush_i) begin
  kind: unseen
  why: It differs only while misses are in flight, and no mutated cache has both those and a selective flush.

- module: control
  from: wire writing_line = state_q == StRefill && !awaiting_q && !refill_waits_i;
  to: wire writing_line = state_q == StRefill && !awaiting_q;
  kind: unseen
  why: On these traces the check of the miss tags always ends before the line can be written.

- module: prober
  from: if (reopening_i) tags_d = {N{1'b1}};
  to: if (1'b1) tags_d = {N{1'b1}};
  kind: unseen
  why: The one mutated cache with this line has NoD counters, so each of its lookups reads all tags anyway.

- module: vsl_bitmap
  from: "bank_i == N'd3 ? home3[8:6] :"
  to: "1'b1 ? home3[8:6] :"
  kind: unseen
  why: It takes a line of home 0 in bank 2 for one of home 3, in a case that these traces do not reach.
