// Events that must be reachable from reset. Each is an assertion that the search is meant to break.

reg demoted = 0;  // in this access
always @(posedge clk_i) demoted <= !responded && (demoted || event_demotion_o);

reg ever_written = 0;
always @(posedge clk_i) if (responded && writes_watched && asked_byte != written) ever_written <= 1;

always @* if (rst_ni) begin
  cover_read_of_a_write: assert (!(responded && !asked_write && asks_watched && ever_written));
  cover_secondary_hit: assert (!event_secondary_hit_o);
  cover_sleep_hit: assert (!event_sleep_hit_o);
  cover_two_step_demotion: assert (!(demoted && event_demotion_o));
end
