# Mutants that survive, and why. A record names its mutant by module and text, with N for any width.

- module: mode_register
  from: else if (changed) mode_q <= mode_d;
  to: else if (1'b1) mode_q <= mode_d;
  kind: equivalent
  why: When nothing changes, mode_d is mode_q. The enable is there to gate the clock.

- module: plru
  from: "if (tree_we) tree_q[set_i] <= clear_i ? N'd0 : tree_d;"
  to: "if (1'b1) tree_q[set_i] <= clear_i ? N'd0 : tree_d;"
  kind: equivalent
  why: >-
    Between uses, way_i is no way, the way last used, or the way about to be filled. A use that is left
    over from a flush is undone by the puts that fill the set. The enable is there to gate the clock.

- module: plru
  from: "if (tree_we) tree_q[set_i] <= clear_i ? N'd0 : tree_d;"
  to: "if (tree_we) tree_q[set_i] <= 1'b0 ? N'd0 : tree_d;"
  kind: equivalent
  why: The tree is consulted only in a full set, and the puts that fill a set write every node.

- module: waker
  from: woken_q <= 1'b0;
  to: woken_q <= 1'b1;
  kind: equivalent
  why: The first cycle after reset clears a set, which releases the wake. No bank sleeps before then.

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

- module: storage
  from: ".wdata_i (data_we ? wdata : N'd0),"
  to: ".wdata_i (data_we ? wdata : N'd1),"
  kind: unseen
  why: *idle
