// Clock, reset and waveform under Icarus. verilator_main.cpp does the same under Verilator.
module cachesmith_tb_clock;
  reg clk = 1'b0;
  reg rst_n;

  cachesmith_tb cachesmith_tb (.clk_i(clk), .power_on_ni(rst_n));

  initial begin
    if ($test$plusargs("wave")) begin
      $dumpfile("wave.vcd");
      $dumpvars(0, cachesmith_tb);
    end
    // Reset falls before the first edge, and rises while the clock is high.
    #1 rst_n = 1'b0;
    #4 clk = 1'b1;
    #5 clk = 1'b0;
    #5 clk = 1'b1;
    #1 rst_n = 1'b1;
    #4 clk = 1'b0;
    forever #5 clk = !clk;
  end
endmodule
