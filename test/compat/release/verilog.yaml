l2-plain:
  files: &a1 [.cachesmith-manifest.json, cache.core, cache.md, cache.sdc, cache.v, cache_example.v,
      cache_sram.v, config.json, files.f]
  innerModules: &a6 [cache_age_order, cache_control, cache_datapath, cache_line_state, cache_parallel_lookup,
      cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:6] req_addr_i", "input [511:0] req_wdata_i", "input [63:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [511:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [511:0] mem_req_wdata_o",
      "output [63:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [511:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o]
  sramPins: [parameter BITS, parameter LANES, input clk_i, input en_i, input we_i, "input [10:0] addr_i",
      "input [LANES-1:0] wmask_i", "input [BITS-1:0] wdata_i", "output [BITS-1:0] rdata_o"]
  registers: []
  srams: &a15 [{holds: tag, instances: 4, rows: 2048, bits: 31, lanes: 1}, {holds: data, instances: 4,
      rows: 2048, bits: 512, lanes: 64}]
l2-two-level:
  files: *a1
  innerModules: &a2 [cache_age_order, cache_control, cache_datapath, cache_demotion, cache_level_lookup,
      cache_line_state, cache_mode_controller, cache_mode_register, cache_nod_counter, cache_prober,
      cache_request, cache_storage, cache_waker]
  ports: &a3 [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:6] req_addr_i", "input [511:0] req_wdata_i", "input [63:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [511:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [511:0] mem_req_wdata_o",
      "output [63:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [511:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, input mode_valid_i,
      output mode_ready_o, "input [1:0] mode_i", "output [1:0] mode_o", output done_o, output event_read_o,
      output event_write_o, output event_hit_o, output event_miss_o, output event_writeback_o,
      output event_probe_o, output event_extra_probe_o, output event_secondary_probe_o,
      output event_sleep_probe_o, output event_secondary_hit_o, output event_sleep_hit_o,
      output event_demotion_o, output event_mode_change_o]
  sramPins: [parameter BITS, parameter LANES, input clk_i, input sleep_i, input wake_i, input en_i,
      input we_i, "input [9:0] addr_i", "input [LANES-1:0] wmask_i", "input [BITS-1:0] wdata_i",
      "output [BITS-1:0] rdata_o"]
  registers: []
  srams: [{holds: tag, instances: 8, rows: 1024, bits: 32, lanes: 1}, {holds: data, instances: 8, rows: 1024,
      bits: 512, lanes: 64}]
l2-nod:
  files: *a1
  innerModules: *a2
  ports: *a3
  sramPins: &a4 [parameter BITS, parameter LANES, input clk_i, input sleep_i, input wake_i, input en_i,
      input we_i, "input [8:0] addr_i", "input [LANES-1:0] wmask_i", "input [BITS-1:0] wdata_i",
      "output [BITS-1:0] rdata_o"]
  registers: []
  srams: &a5 [{holds: tag, instances: 16, rows: 512, bits: 33, lanes: 1}, {holds: data, instances: 16,
      rows: 512, bits: 512, lanes: 64}]
l2-vsl:
  files: *a1
  innerModules: &a20 [cache_age_order, cache_control, cache_datapath, cache_demotion, cache_level_lookup,
      cache_line_state, cache_mode_controller, cache_mode_register, cache_prober, cache_request,
      cache_storage, cache_vsl_bitmap, cache_waker]
  ports: *a3
  sramPins: *a4
  registers: []
  srams: *a5
l2-steered:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_demotion, cache_lab_bits,
      cache_level_lookup, cache_line_state, cache_mode_controller, cache_mode_register, cache_prober,
      cache_request, cache_set_buffer, cache_storage, cache_vsl_bitmap, cache_waker]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:6] req_addr_i", "input [511:0] req_wdata_i", "input [63:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [511:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [511:0] mem_req_wdata_o",
      "output [63:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [511:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, input mode_valid_i,
      output mode_ready_o, "input [1:0] mode_i", "output [1:0] mode_o", output done_o, output event_read_o,
      output event_write_o, output event_hit_o, output event_miss_o, output event_writeback_o,
      output event_probe_o, output event_extra_probe_o, output event_secondary_probe_o,
      output event_sleep_probe_o, output event_secondary_hit_o, output event_sleep_hit_o,
      output event_demotion_o, output event_mode_change_o, output event_set_buffer_hit_o]
  sramPins: *a4
  registers: []
  srams: *a5
l1-plain:
  files: *a1
  innerModules: *a6
  ports: &a10 [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o]
  sramPins: &a7 [parameter BITS, parameter LANES, input clk_i, input en_i, input we_i, "input [7:0] addr_i",
      "input [LANES-1:0] wmask_i", "input [BITS-1:0] wdata_i", "output [BITS-1:0] rdata_o"]
  registers: []
  srams: &a8 [{holds: tag, instances: 4, rows: 256, bits: 35, lanes: 1}, {holds: data, instances: 4,
      rows: 256, bits: 256, lanes: 32}]
l1-lab:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_lab_bits, cache_line_state,
      cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_set_buffer, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_set_buffer_hit_o]
  sramPins: *a7
  registers: []
  srams: *a8
l1-phased:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_line_state, cache_phased_lookup,
      cache_placement, cache_prober, cache_request, cache_storage]
  ports: &a9 [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_extra_probe_o]
  sramPins: *a7
  registers: []
  srams: *a8
l1-sequential:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_line_state, cache_prober,
      cache_request, cache_sequential_lookup, cache_sequential_placement, cache_storage]
  ports: *a9
  sramPins: *a7
  registers: []
  srams: *a8
l1-predicted:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_line_state, cache_mru_table,
      cache_placement, cache_predicted_lookup, cache_prober, cache_request, cache_storage]
  ports: *a9
  sramPins: *a7
  registers: []
  srams: *a8
l1-partial-tag:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_line_state, cache_partial_tag_lookup,
      cache_partial_tags, cache_placement, cache_prober, cache_request, cache_storage]
  ports: *a10
  sramPins: *a7
  registers: []
  srams: *a8
l1-limited:
  files: *a1
  innerModules: [cache_control, cache_datapath, cache_limited_lookup, cache_line_state, cache_placement,
      cache_prober, cache_random, cache_request, cache_storage, cache_victim_cache]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_extra_probe_o,
      output event_secondary_hit_o]
  sramPins: *a7
  registers: []
  srams: *a8
l1-line-buffer:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_line_buffer, cache_line_state,
      cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_line_buffer_hit_o]
  sramPins: *a7
  registers: []
  srams: *a8
l1-switched:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_line_buffer, cache_line_state,
      cache_mru_table, cache_partial_tags, cache_placement, cache_prober, cache_request, cache_storage,
      cache_switched_lookup]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, input lookup_valid_i,
      output lookup_ready_o, input lookup_pop_i, "input [2:0] lookup_mode_i", output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_extra_probe_o,
      output event_line_buffer_hit_o]
  sramPins: *a7
  registers: []
  srams: *a8
l1-drowsy:
  files: *a1
  innerModules: &a14 [cache_age_order, cache_control, cache_datapath, cache_drowsy, cache_line_state,
      cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_extra_probe_o, output event_wake_stall_o]
  sramPins: &a11 [parameter BITS, parameter LANES, input clk_i, "input [255:0] row_sleep_i", input en_i,
      input we_i, "input [7:0] addr_i", "input [LANES-1:0] wmask_i", "input [BITS-1:0] wdata_i",
      "output [BITS-1:0] rdata_o"]
  registers: []
  srams: *a8
l1-decay:
  files: *a1
  innerModules: &a16 [cache_age_order, cache_control, cache_datapath, cache_decay, cache_line_state,
      cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_wake_stall_o, output event_decay_o]
  sramPins: &a12 [parameter BITS, parameter LANES, input clk_i, "input [255:0] row_off_i", input en_i,
      input we_i, "input [7:0] addr_i", "input [LANES-1:0] wmask_i", "input [BITS-1:0] wdata_i",
      "output [BITS-1:0] rdata_o"]
  registers: []
  srams: *a8
l1-banks:
  files: *a1
  innerModules: [cache_active_banks, cache_age_order, cache_control, cache_datapath, cache_line_state,
      cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_wake_stall_o]
  sramPins: *a11
  registers: []
  srams: *a8
l1-dri:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_line_state, cache_parallel_lookup,
      cache_placement, cache_prober, cache_request, cache_set_resizer, cache_storage]
  ports: &a13 [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_resize_o]
  sramPins: *a12
  registers: []
  srams: &a22 [{holds: tag, instances: 4, rows: 256, bits: 40, lanes: 1}, {holds: data, instances: 4,
      rows: 256, bits: 256, lanes: 32}]
l1-miss-tags:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_line_state, cache_miss_tags,
      cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage, cache_way_resizer]
  ports: *a13
  sramPins: *a12
  registers: []
  srams: &a24 [{holds: tag, instances: 4, rows: 256, bits: 35, lanes: 1}, {holds: data, instances: 4,
      rows: 256, bits: 256, lanes: 32}, {holds: miss_tag, instances: 4, rows: 256, bits: 35, lanes: 1}]
l2-drowsy:
  files: *a1
  innerModules: *a14
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:6] req_addr_i", "input [511:0] req_wdata_i", "input [63:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [511:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [511:0] mem_req_wdata_o",
      "output [63:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [511:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_extra_probe_o, output event_wake_stall_o]
  sramPins: &a17 [parameter BITS, parameter LANES, input clk_i, "input [2047:0] row_sleep_i", input en_i,
      input we_i, "input [10:0] addr_i", "input [LANES-1:0] wmask_i", "input [BITS-1:0] wdata_i",
      "output [BITS-1:0] rdata_o"]
  registers: []
  srams: *a15
l2-decay:
  files: *a1
  innerModules: *a16
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:6] req_addr_i", "input [511:0] req_wdata_i", "input [63:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [511:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [511:0] mem_req_wdata_o",
      "output [63:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [511:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_wake_stall_o, output event_decay_o]
  sramPins: [parameter BITS, parameter LANES, input clk_i, "input [2047:0] row_off_i", input en_i, input we_i,
      "input [10:0] addr_i", "input [LANES-1:0] wmask_i", "input [BITS-1:0] wdata_i",
      "output [BITS-1:0] rdata_o"]
  registers: []
  srams: *a15
l2-best:
  files: *a1
  innerModules: [cache_active_banks, cache_age_order, cache_control, cache_datapath, cache_line_state,
      cache_partial_tag_lookup, cache_partial_tags, cache_placement, cache_prober, cache_request,
      cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:6] req_addr_i", "input [511:0] req_wdata_i", "input [63:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [511:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [511:0] mem_req_wdata_o",
      "output [63:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [511:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_wake_stall_o]
  sramPins: *a17
  registers: []
  srams: *a15
l1-plain memoryPort=axi4:
  files: *a1
  innerModules: &a18 [cache_age_order, cache_axi4_memory, cache_control, cache_datapath, cache_line_state,
      cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, output resp_error_o, "output [63:0] resp_rdata_o", output m_axi_arvalid_o,
      input m_axi_arready_i, "output [47:0] m_axi_araddr_o", "output [7:0] m_axi_arlen_o",
      "output [2:0] m_axi_arsize_o", "output [1:0] m_axi_arburst_o", "output [3:0] m_axi_arcache_o",
      "output [2:0] m_axi_arprot_o", input m_axi_rvalid_i, output m_axi_rready_o,
      "input [255:0] m_axi_rdata_i", "input [1:0] m_axi_rresp_i", input m_axi_rlast_i, output m_axi_awvalid_o,
      input m_axi_awready_i, "output [47:0] m_axi_awaddr_o", "output [7:0] m_axi_awlen_o",
      "output [2:0] m_axi_awsize_o", "output [1:0] m_axi_awburst_o", "output [3:0] m_axi_awcache_o",
      "output [2:0] m_axi_awprot_o", output m_axi_wvalid_o, input m_axi_wready_i,
      "output [255:0] m_axi_wdata_o", "output [31:0] m_axi_wstrb_o", output m_axi_wlast_o,
      input m_axi_bvalid_i, output m_axi_bready_o, "input [1:0] m_axi_bresp_i", input flush_valid_i,
      output flush_ready_o, output done_o, output event_read_o, output event_write_o, output event_hit_o,
      output event_miss_o, output event_writeback_o, output event_writeback_error_o, output event_probe_o]
  sramPins: *a7
  registers: []
  srams: *a8
l1-plain memoryPort=axi4 busBytes=16:
  files: *a1
  innerModules: *a18
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, output resp_error_o, "output [63:0] resp_rdata_o", output m_axi_arvalid_o,
      input m_axi_arready_i, "output [47:0] m_axi_araddr_o", "output [7:0] m_axi_arlen_o",
      "output [2:0] m_axi_arsize_o", "output [1:0] m_axi_arburst_o", "output [3:0] m_axi_arcache_o",
      "output [2:0] m_axi_arprot_o", input m_axi_rvalid_i, output m_axi_rready_o,
      "input [127:0] m_axi_rdata_i", "input [1:0] m_axi_rresp_i", input m_axi_rlast_i, output m_axi_awvalid_o,
      input m_axi_awready_i, "output [47:0] m_axi_awaddr_o", "output [7:0] m_axi_awlen_o",
      "output [2:0] m_axi_awsize_o", "output [1:0] m_axi_awburst_o", "output [3:0] m_axi_awcache_o",
      "output [2:0] m_axi_awprot_o", output m_axi_wvalid_o, input m_axi_wready_i,
      "output [127:0] m_axi_wdata_o", "output [15:0] m_axi_wstrb_o", output m_axi_wlast_o,
      input m_axi_bvalid_i, output m_axi_bready_o, "input [1:0] m_axi_bresp_i", input flush_valid_i,
      output flush_ready_o, output done_o, output event_read_o, output event_write_o, output event_hit_o,
      output event_miss_o, output event_writeback_o, output event_writeback_error_o, output event_probe_o]
  sramPins: *a7
  registers: []
  srams: *a8
l1-plain cpuPort=axi4-lite:
  files: *a1
  innerModules: [cache_age_order, cache_axi4_lite_cpu, cache_control, cache_datapath, cache_line_state,
      cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input s_axi_arvalid_i, output s_axi_arready_o,
      "input [47:3] s_axi_araddr_i", output s_axi_rvalid_o, input s_axi_rready_i,
      "output [63:0] s_axi_rdata_o", "output [1:0] s_axi_rresp_o", input s_axi_awvalid_i,
      output s_axi_awready_o, "input [47:3] s_axi_awaddr_i", input s_axi_wvalid_i, output s_axi_wready_o,
      "input [63:0] s_axi_wdata_i", "input [7:0] s_axi_wstrb_i", output s_axi_bvalid_o, input s_axi_bready_i,
      "output [1:0] s_axi_bresp_o", output mem_req_valid_o, input mem_req_ready_i, output mem_req_write_o,
      "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o", "output [31:0] mem_req_wstrb_o",
      input mem_resp_valid_i, output mem_resp_ready_o, "input [255:0] mem_resp_rdata_i", input flush_valid_i,
      output flush_ready_o, output done_o, output event_read_o, output event_write_o, output event_hit_o,
      output event_miss_o, output event_writeback_o, output event_probe_o]
  sramPins: *a7
  registers: []
  srams: *a8
l1-plain controlPort=true:
  files: &a19 [.cachesmith-manifest.json, cache.core, cache.h, cache.md, cache.sdc, cache.v, cache_example.v,
      cache_sram.v, config.json, files.f]
  innerModules: [cache_age_order, cache_control, cache_control_port, cache_datapath, cache_line_state,
      cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input ctl_valid_i, output ctl_ready_o, input ctl_write_i,
      "input [7:3] ctl_addr_i", "input [63:0] ctl_wdata_i", "output [63:0] ctl_rdata_o", output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o]
  sramPins: *a7
  registers: &a21 [CACHE_SIZE_BYTES 32768u, CACHE_LINE_BYTES 32u, CACHE_WAYS 4u, uint64_t cache_reg_t,
      CACHE_STATUS 0u, CACHE_STATUS_OFFSET 0u, CACHE_FLUSH_ALL 1u, CACHE_FLUSH_ALL_OFFSET 8u,
      CACHE_CLEAN_ALL 2u, CACHE_CLEAN_ALL_OFFSET 16u, CACHE_INVALIDATE_ALL 3u,
      CACHE_INVALIDATE_ALL_OFFSET 24u, CACHE_FLUSH_LINE 4u, CACHE_FLUSH_LINE_OFFSET 32u, CACHE_CLEAN_LINE 5u,
      CACHE_CLEAN_LINE_OFFSET 40u, CACHE_INVALIDATE_LINE 6u, CACHE_INVALIDATE_LINE_OFFSET 48u,
      CACHE_COUNT_READ 16u, CACHE_COUNT_READ_OFFSET 128u, CACHE_COUNT_WRITE 17u,
      CACHE_COUNT_WRITE_OFFSET 136u, CACHE_COUNT_HIT 18u, CACHE_COUNT_HIT_OFFSET 144u, CACHE_COUNT_MISS 19u,
      CACHE_COUNT_MISS_OFFSET 152u, CACHE_COUNT_WRITEBACK 20u, CACHE_COUNT_WRITEBACK_OFFSET 160u,
      CACHE_STATUS_BUSY 1u, void cache_wait(const volatile cache_reg_t *registers)]
  srams: *a8
l1-plain controlPort=true cpuPort=axi4-lite memoryPort=axi4 wordBytes=4 addressBits=32:
  files: *a19
  innerModules: [cache_age_order, cache_axi4_lite_cpu, cache_axi4_memory, cache_control, cache_control_port,
      cache_datapath, cache_line_state, cache_parallel_lookup, cache_placement, cache_prober, cache_request,
      cache_storage]
  ports: [input clk_i, input rst_ni, input s_axi_arvalid_i, output s_axi_arready_o,
      "input [31:2] s_axi_araddr_i", output s_axi_rvalid_o, input s_axi_rready_i,
      "output [31:0] s_axi_rdata_o", "output [1:0] s_axi_rresp_o", input s_axi_awvalid_i,
      output s_axi_awready_o, "input [31:2] s_axi_awaddr_i", input s_axi_wvalid_i, output s_axi_wready_o,
      "input [31:0] s_axi_wdata_i", "input [3:0] s_axi_wstrb_i", output s_axi_bvalid_o, input s_axi_bready_i,
      "output [1:0] s_axi_bresp_o", output m_axi_arvalid_o, input m_axi_arready_i,
      "output [31:0] m_axi_araddr_o", "output [7:0] m_axi_arlen_o", "output [2:0] m_axi_arsize_o",
      "output [1:0] m_axi_arburst_o", "output [3:0] m_axi_arcache_o", "output [2:0] m_axi_arprot_o",
      input m_axi_rvalid_i, output m_axi_rready_o, "input [255:0] m_axi_rdata_i", "input [1:0] m_axi_rresp_i",
      input m_axi_rlast_i, output m_axi_awvalid_o, input m_axi_awready_i, "output [31:0] m_axi_awaddr_o",
      "output [7:0] m_axi_awlen_o", "output [2:0] m_axi_awsize_o", "output [1:0] m_axi_awburst_o",
      "output [3:0] m_axi_awcache_o", "output [2:0] m_axi_awprot_o", output m_axi_wvalid_o,
      input m_axi_wready_i, "output [255:0] m_axi_wdata_o", "output [31:0] m_axi_wstrb_o",
      output m_axi_wlast_o, input m_axi_bvalid_i, output m_axi_bready_o, "input [1:0] m_axi_bresp_i",
      input ctl_valid_i, output ctl_ready_o, input ctl_write_i, "input [6:2] ctl_addr_i",
      "input [31:0] ctl_wdata_i", "output [31:0] ctl_rdata_o", output done_o, output event_read_o,
      output event_write_o, output event_hit_o, output event_miss_o, output event_writeback_o,
      output event_writeback_error_o, output event_probe_o]
  sramPins: *a7
  registers: [CACHE_SIZE_BYTES 32768u, CACHE_LINE_BYTES 32u, CACHE_WAYS 4u, uint32_t cache_reg_t,
      CACHE_STATUS 0u, CACHE_STATUS_OFFSET 0u, CACHE_FLUSH_ALL 1u, CACHE_FLUSH_ALL_OFFSET 4u,
      CACHE_CLEAN_ALL 2u, CACHE_CLEAN_ALL_OFFSET 8u, CACHE_INVALIDATE_ALL 3u, CACHE_INVALIDATE_ALL_OFFSET 12u,
      CACHE_FLUSH_LINE 4u, CACHE_FLUSH_LINE_OFFSET 16u, CACHE_CLEAN_LINE 5u, CACHE_CLEAN_LINE_OFFSET 20u,
      CACHE_INVALIDATE_LINE 6u, CACHE_INVALIDATE_LINE_OFFSET 24u, CACHE_COUNT_READ 16u,
      CACHE_COUNT_READ_OFFSET 64u, CACHE_COUNT_WRITE 17u, CACHE_COUNT_WRITE_OFFSET 68u, CACHE_COUNT_HIT 18u,
      CACHE_COUNT_HIT_OFFSET 72u, CACHE_COUNT_MISS 19u, CACHE_COUNT_MISS_OFFSET 76u,
      CACHE_COUNT_WRITEBACK 20u, CACHE_COUNT_WRITEBACK_OFFSET 80u, CACHE_STATUS_BUSY 1u,
      CACHE_STATUS_WRITEBACK_FAILED 2u, void cache_wait(const volatile cache_reg_t *registers)]
  srams: [{holds: tag, instances: 4, rows: 256, bits: 19, lanes: 1}, {holds: data, instances: 4, rows: 256,
      bits: 256, lanes: 32}]
l2-steered controlPort=true cpuPort=axi4-lite memoryPort=axi4 wordBytes=8:
  files: *a19
  innerModules: [cache_age_order, cache_axi4_lite_cpu, cache_axi4_memory, cache_control, cache_control_port,
      cache_datapath, cache_demotion, cache_lab_bits, cache_level_lookup, cache_line_state,
      cache_mode_controller, cache_mode_register, cache_prober, cache_request, cache_set_buffer,
      cache_storage, cache_vsl_bitmap, cache_waker]
  ports: [input clk_i, input rst_ni, input s_axi_arvalid_i, output s_axi_arready_o,
      "input [47:3] s_axi_araddr_i", output s_axi_rvalid_o, input s_axi_rready_i,
      "output [63:0] s_axi_rdata_o", "output [1:0] s_axi_rresp_o", input s_axi_awvalid_i,
      output s_axi_awready_o, "input [47:3] s_axi_awaddr_i", input s_axi_wvalid_i, output s_axi_wready_o,
      "input [63:0] s_axi_wdata_i", "input [7:0] s_axi_wstrb_i", output s_axi_bvalid_o, input s_axi_bready_i,
      "output [1:0] s_axi_bresp_o", output m_axi_arvalid_o, input m_axi_arready_i,
      "output [47:0] m_axi_araddr_o", "output [7:0] m_axi_arlen_o", "output [2:0] m_axi_arsize_o",
      "output [1:0] m_axi_arburst_o", "output [3:0] m_axi_arcache_o", "output [2:0] m_axi_arprot_o",
      input m_axi_rvalid_i, output m_axi_rready_o, "input [511:0] m_axi_rdata_i", "input [1:0] m_axi_rresp_i",
      input m_axi_rlast_i, output m_axi_awvalid_o, input m_axi_awready_i, "output [47:0] m_axi_awaddr_o",
      "output [7:0] m_axi_awlen_o", "output [2:0] m_axi_awsize_o", "output [1:0] m_axi_awburst_o",
      "output [3:0] m_axi_awcache_o", "output [2:0] m_axi_awprot_o", output m_axi_wvalid_o,
      input m_axi_wready_i, "output [511:0] m_axi_wdata_o", "output [63:0] m_axi_wstrb_o",
      output m_axi_wlast_o, input m_axi_bvalid_i, output m_axi_bready_o, "input [1:0] m_axi_bresp_i",
      input ctl_valid_i, output ctl_ready_o, input ctl_write_i, "input [7:3] ctl_addr_i",
      "input [63:0] ctl_wdata_i", "output [63:0] ctl_rdata_o", "output [1:0] mode_o", output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_writeback_error_o, output event_probe_o,
      output event_extra_probe_o, output event_secondary_probe_o, output event_sleep_probe_o,
      output event_secondary_hit_o, output event_sleep_hit_o, output event_demotion_o,
      output event_mode_change_o, output event_set_buffer_hit_o]
  sramPins: *a4
  registers: [CACHE_SIZE_BYTES 524288u, CACHE_LINE_BYTES 64u, CACHE_WAYS 4u, CACHE_MODES 3u,
      uint64_t cache_reg_t, CACHE_STATUS 0u, CACHE_STATUS_OFFSET 0u, CACHE_FLUSH_ALL 1u,
      CACHE_FLUSH_ALL_OFFSET 8u, CACHE_CLEAN_ALL 2u, CACHE_CLEAN_ALL_OFFSET 16u, CACHE_INVALIDATE_ALL 3u,
      CACHE_INVALIDATE_ALL_OFFSET 24u, CACHE_FLUSH_LINE 4u, CACHE_FLUSH_LINE_OFFSET 32u, CACHE_CLEAN_LINE 5u,
      CACHE_CLEAN_LINE_OFFSET 40u, CACHE_INVALIDATE_LINE 6u, CACHE_INVALIDATE_LINE_OFFSET 48u, CACHE_MODE 7u,
      CACHE_MODE_OFFSET 56u, CACHE_HOLD 8u, CACHE_HOLD_OFFSET 64u, CACHE_COUNT_READ 16u,
      CACHE_COUNT_READ_OFFSET 128u, CACHE_COUNT_WRITE 17u, CACHE_COUNT_WRITE_OFFSET 136u, CACHE_COUNT_HIT 18u,
      CACHE_COUNT_HIT_OFFSET 144u, CACHE_COUNT_MISS 19u, CACHE_COUNT_MISS_OFFSET 152u,
      CACHE_COUNT_WRITEBACK 20u, CACHE_COUNT_WRITEBACK_OFFSET 160u, CACHE_COUNT_SECONDARY_HIT 21u,
      CACHE_COUNT_SECONDARY_HIT_OFFSET 168u, CACHE_COUNT_SLEEP_HIT 22u, CACHE_COUNT_SLEEP_HIT_OFFSET 176u,
      CACHE_COUNT_DEMOTION 23u, CACHE_COUNT_DEMOTION_OFFSET 184u, CACHE_COUNT_MODE_CHANGE 24u,
      CACHE_COUNT_MODE_CHANGE_OFFSET 192u, CACHE_COUNT_SET_BUFFER_HIT 25u,
      CACHE_COUNT_SET_BUFFER_HIT_OFFSET 200u, CACHE_STATUS_BUSY 1u, CACHE_STATUS_WRITEBACK_FAILED 2u,
      void cache_wait(const volatile cache_reg_t *registers)]
  srams: *a5
l2-vsl levels.controller=false:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_demotion, cache_level_lookup,
      cache_line_state, cache_mode_register, cache_prober, cache_request, cache_storage, cache_vsl_bitmap,
      cache_waker]
  ports: *a3
  sramPins: *a4
  registers: []
  srams: *a5
l2-vsl levels.wake=bank:
  files: *a1
  innerModules: *a20
  ports: *a3
  sramPins: [parameter BITS, parameter LANES, input clk_i, input sleep_i, input en_i, input we_i,
      "input [8:0] addr_i", "input [LANES-1:0] wmask_i", "input [BITS-1:0] wdata_i",
      "output [BITS-1:0] rdata_o"]
  registers: []
  srams: *a5
l1-predicted lookup.source=pc:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_line_state, cache_pc_table,
      cache_placement, cache_predicted_lookup, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i",
      "input [9:0] req_pc_i", output resp_valid_o, input resp_ready_i, "output [63:0] resp_rdata_o",
      output mem_req_valid_o, input mem_req_ready_i, output mem_req_write_o, "output [47:0] mem_req_addr_o",
      "output [255:0] mem_req_wdata_o", "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i,
      output mem_resp_ready_o, "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o,
      output done_o, output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_extra_probe_o]
  sramPins: *a7
  registers: []
  srams: *a8
l1-predicted lookup.source=hint:
  files: *a1
  innerModules: [cache_age_order, cache_control, cache_datapath, cache_line_state, cache_placement,
      cache_predicted_lookup, cache_prober, cache_request, cache_storage, cache_way_hint]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i",
      "input [1:0] req_way_i", output resp_valid_o, input resp_ready_i, "output [63:0] resp_rdata_o",
      output mem_req_valid_o, input mem_req_ready_i, output mem_req_write_o, "output [47:0] mem_req_addr_o",
      "output [255:0] mem_req_wdata_o", "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i,
      output mem_resp_ready_o, "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o,
      output done_o, output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_extra_probe_o]
  sramPins: *a7
  registers: []
  srams: *a8
l1-plain writePolicy=write-through writeAllocate=false:
  files: *a1
  innerModules: *a6
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input flush_valid_i, output flush_ready_o, output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_probe_o]
  sramPins: *a7
  registers: []
  srams: *a8
l1-drowsy controlPort=true:
  files: *a19
  innerModules: [cache_age_order, cache_control, cache_control_port, cache_datapath, cache_drowsy,
      cache_line_state, cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input ctl_valid_i, output ctl_ready_o, input ctl_write_i,
      "input [7:3] ctl_addr_i", "input [63:0] ctl_wdata_i", "output [63:0] ctl_rdata_o", output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_extra_probe_o, output event_wake_stall_o]
  sramPins: *a11
  registers: *a21
  srams: *a8
l1-decay controlPort=true:
  files: *a19
  innerModules: [cache_age_order, cache_control, cache_control_port, cache_datapath, cache_decay,
      cache_line_state, cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input ctl_valid_i, output ctl_ready_o, input ctl_write_i,
      "input [7:3] ctl_addr_i", "input [63:0] ctl_wdata_i", "output [63:0] ctl_rdata_o", output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_wake_stall_o, output event_decay_o]
  sramPins: *a12
  registers: *a21
  srams: *a8
l1-dri controlPort=true:
  files: *a19
  innerModules: [cache_age_order, cache_control, cache_control_port, cache_datapath, cache_line_state,
      cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_set_resizer, cache_storage]
  ports: &a23 [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input ctl_valid_i, output ctl_ready_o, input ctl_write_i,
      "input [7:3] ctl_addr_i", "input [63:0] ctl_wdata_i", "output [63:0] ctl_rdata_o", output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_resize_o]
  sramPins: *a12
  registers: *a21
  srams: *a22
l1-miss-tags controlPort=true:
  files: *a19
  innerModules: [cache_age_order, cache_control, cache_control_port, cache_datapath, cache_line_state,
      cache_miss_tags, cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage,
      cache_way_resizer]
  ports: *a23
  sramPins: *a12
  registers: *a21
  srams: *a24
l1-banks controlPort=true:
  files: *a19
  innerModules: [cache_active_banks, cache_age_order, cache_control, cache_control_port, cache_datapath,
      cache_line_state, cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input ctl_valid_i, output ctl_ready_o, input ctl_write_i,
      "input [7:3] ctl_addr_i", "input [63:0] ctl_wdata_i", "output [63:0] ctl_rdata_o", output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_wake_stall_o]
  sramPins: *a11
  registers: *a21
  srams: *a8
l1-switched controlPort=true:
  files: *a19
  innerModules: [cache_age_order, cache_control, cache_control_port, cache_datapath, cache_line_buffer,
      cache_line_state, cache_mru_table, cache_partial_tags, cache_placement, cache_prober, cache_request,
      cache_storage, cache_switched_lookup]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input ctl_valid_i, output ctl_ready_o, input ctl_write_i,
      "input [7:3] ctl_addr_i", "input [63:0] ctl_wdata_i", "output [63:0] ctl_rdata_o", input lookup_valid_i,
      output lookup_ready_o, input lookup_pop_i, "input [2:0] lookup_mode_i", output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_extra_probe_o,
      output event_line_buffer_hit_o]
  sramPins: *a7
  registers: &a25 [CACHE_SIZE_BYTES 32768u, CACHE_LINE_BYTES 32u, CACHE_WAYS 4u, uint64_t cache_reg_t,
      CACHE_STATUS 0u, CACHE_STATUS_OFFSET 0u, CACHE_FLUSH_ALL 1u, CACHE_FLUSH_ALL_OFFSET 8u,
      CACHE_CLEAN_ALL 2u, CACHE_CLEAN_ALL_OFFSET 16u, CACHE_INVALIDATE_ALL 3u,
      CACHE_INVALIDATE_ALL_OFFSET 24u, CACHE_FLUSH_LINE 4u, CACHE_FLUSH_LINE_OFFSET 32u, CACHE_CLEAN_LINE 5u,
      CACHE_CLEAN_LINE_OFFSET 40u, CACHE_INVALIDATE_LINE 6u, CACHE_INVALIDATE_LINE_OFFSET 48u,
      CACHE_COUNT_READ 16u, CACHE_COUNT_READ_OFFSET 128u, CACHE_COUNT_WRITE 17u,
      CACHE_COUNT_WRITE_OFFSET 136u, CACHE_COUNT_HIT 18u, CACHE_COUNT_HIT_OFFSET 144u, CACHE_COUNT_MISS 19u,
      CACHE_COUNT_MISS_OFFSET 152u, CACHE_COUNT_WRITEBACK 20u, CACHE_COUNT_WRITEBACK_OFFSET 160u,
      CACHE_COUNT_LINE_BUFFER_HIT 26u, CACHE_COUNT_LINE_BUFFER_HIT_OFFSET 208u, CACHE_STATUS_BUSY 1u,
      void cache_wait(const volatile cache_reg_t *registers)]
  srams: *a8
l1-line-buffer controlPort=true:
  files: *a19
  innerModules: [cache_age_order, cache_control, cache_control_port, cache_datapath, cache_line_buffer,
      cache_line_state, cache_parallel_lookup, cache_placement, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input ctl_valid_i, output ctl_ready_o, input ctl_write_i,
      "input [7:3] ctl_addr_i", "input [63:0] ctl_wdata_i", "output [63:0] ctl_rdata_o", output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_line_buffer_hit_o]
  sramPins: *a7
  registers: *a25
  srams: *a8
l1-predicted controlPort=true:
  files: *a19
  innerModules: [cache_age_order, cache_control, cache_control_port, cache_datapath, cache_line_state,
      cache_mru_table, cache_placement, cache_predicted_lookup, cache_prober, cache_request, cache_storage]
  ports: [input clk_i, input rst_ni, input req_valid_i, output req_ready_o, input req_write_i,
      "input [47:3] req_addr_i", "input [63:0] req_wdata_i", "input [7:0] req_wstrb_i", output resp_valid_o,
      input resp_ready_i, "output [63:0] resp_rdata_o", output mem_req_valid_o, input mem_req_ready_i,
      output mem_req_write_o, "output [47:0] mem_req_addr_o", "output [255:0] mem_req_wdata_o",
      "output [31:0] mem_req_wstrb_o", input mem_resp_valid_i, output mem_resp_ready_o,
      "input [255:0] mem_resp_rdata_i", input ctl_valid_i, output ctl_ready_o, input ctl_write_i,
      "input [7:3] ctl_addr_i", "input [63:0] ctl_wdata_i", "output [63:0] ctl_rdata_o", output done_o,
      output event_read_o, output event_write_o, output event_hit_o, output event_miss_o,
      output event_writeback_o, output event_probe_o, output event_extra_probe_o]
  sramPins: *a7
  registers: *a21
  srams: *a8
