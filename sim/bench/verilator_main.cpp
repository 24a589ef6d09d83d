// Clock, reset and waveform under Verilator. icarus_clock.v does the same under Icarus.
#include <cstdio>

#include "Vbench.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif
#ifdef PROBE
// See switching/probe.cpp.
void probeSample(VerilatedContext& context, bool clock);
void probeReport();
#endif

int main(int argc, char** argv) {
  // Each write wakes the reader of the log. The monitor's own flushes keep it prompt.
  static char logBuffer[1 << 16];
  std::setvbuf(stdout, logBuffer, _IOFBF, sizeof logBuffer);

  VerilatedContext context;
  context.threads(1);
  // A check that fails with $stop ends the run in good order, with its waveform closed.
  context.fatalOnError(false);
  context.commandArgs(argc, argv);
  context.traceEverOn(VM_TRACE);
  Vbench bench{&context};
#if VM_TRACE
  VerilatedVcdC wave;
  bench.trace(&wave, 99);
  wave.open("wave.vcd");
#endif

  const auto drive = [&](int after, bool clock, bool reset) {
    context.timeInc(after);
    bench.clk_i = clock;
    bench.power_on_ni = !reset;
    bench.eval();
#if VM_TRACE
    wave.dump(context.time());
#endif
  };

  // Reset falls before the first edge, and rises while the clock is high.
  drive(0, false, false);
  drive(1, false, true);
  drive(4, true, true);
  drive(5, false, true);
  drive(5, true, true);
  drive(1, true, false);
  drive(4, false, false);
  while (!context.gotFinish()) {
    drive(5, !bench.clk_i, false);
#ifdef PROBE
    probeSample(context, bench.clk_i);
#endif
  }
  bench.final();
#if VM_COVERAGE
  const std::string coverage = context.commandArgsPlusMatch("coverage=");
  context.coveragep()->write(coverage.substr(coverage.find('=') + 1).c_str());
#endif
#ifdef PROBE
  probeReport();
#endif
}
