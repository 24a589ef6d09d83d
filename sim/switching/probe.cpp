// Counts the toggles and the time at 1 of every public net of the cache, by comparing Verilator's own
// variables with a copy after each clock edge. It prints the last window of counting when the run ends.
#include <cinttypes>
#include <cstdio>
#include <cstring>
#include <string>
#include <utility>
#include <vector>

#include "verilated.h"
#include "verilated_syms.h"

namespace {

struct Tally {
  int64_t toggles = 0;
  // In half cycles. A rise takes the time away and a fall adds it, so a bit at rest costs nothing.
  int64_t high = 0;
};

struct Net {
  const uint8_t* value;
  size_t bytes;
  // Where its bytes are in `copy`. Its bits are in `tallies` at eight times that.
  size_t at;
  // A toggle belongs to the cycle that shows it, and a flip to the cycle before, which wrote it.
  int64_t flips = 0, lastFlips = 0;
};

struct Label {
  std::string scope;
  const VerilatedVar* variable;
};

std::vector<Net> nets;
std::vector<size_t> clocks;
std::vector<Label> labels;
std::vector<uint8_t> copy;
std::vector<Tally> tallies, lastWindow;
int64_t now = 0, lastDuration = 0;
const uint8_t* windowOpens = nullptr;

void findNets(VerilatedContext& context) {
  const std::string cache = "cachesmith_tb.dut";
  for (const auto& [scopeName, scope] : *context.scopeNameMap()) {
    if (!scope->varsp()) continue;
    const std::string path = scopeName;
    const size_t start = path.find(cache);
    for (const auto& [name, variable] : *scope->varsp()) {
      const auto* value = static_cast<const uint8_t*>(variable.datap());
      if (start == std::string::npos) {
        if (!strcmp(name, "window_opens")) windowOpens = value;
        continue;
      }
      nets.push_back({value, variable.totalSize(), copy.size()});
      labels.push_back({path.substr(start + cache.size()) + ".", &variable});
      if (!strcmp(name, "clk_i")) clocks.push_back(nets.size() - 1);
      copy.resize(copy.size() + variable.totalSize());
    }
  }
  tallies.resize(8 * copy.size());
}

void countChanges(Net& net) {
  for (size_t byte = 0; byte < net.bytes; byte++) {
    // Most of a large array is as it was.
    while (byte + 8 < net.bytes && !memcmp(net.value + byte, &copy[net.at + byte], 8)) byte += 8;
    const unsigned value = net.value[byte];
    for (unsigned changed = value ^ copy[net.at + byte]; changed; changed &= changed - 1) {
      const int bit = __builtin_ctz(changed);
      Tally& tally = tallies[8 * (net.at + byte) + bit];
      net.flips++;
      tally.toggles++;
      tally.high += value >> bit & 1 ? -now : now;
    }
    copy[net.at + byte] = value;
  }
}

void endWindow() {
  for (size_t bit = 0; bit < tallies.size(); bit++) {
    if (copy[bit / 8] >> bit % 8 & 1) tallies[bit].high += now;
  }
  lastWindow.swap(tallies);
  tallies.assign(lastWindow.size(), {});
  lastDuration = now;
  now = 0;
}

}  // namespace

void probeSample(VerilatedContext& context, bool clock) {
  if (!windowOpens) findNets(context);
  now++;
  if (!clock) {
    // Only the clock itself moves on its falling edge.
    for (const size_t index : clocks) countChanges(nets[index]);
    return;
  }
  if (*windowOpens) endWindow();
  for (Net& net : nets) {
    const uint8_t* was = &copy[net.at];
    if (*net.value != *was || (net.bytes > 1 && memcmp(net.value, was, net.bytes))) countChanges(net);
  }
  if (*windowOpens) {
    for (Net& net : nets) net.lastFlips = std::exchange(net.flips, 0);
  }
}

// A line for each variable: scope, name, lowest bit or "-" for a scalar, width, lowest row or "-" if it is
// no array, flips, and then the toggles and the time at 1 of each bit, row by row and from the lowest.
void probeReport() {
  if (lastWindow.empty()) return;
  printf("@duration %" PRId64 "\n", lastDuration);
  for (size_t index = 0; index < nets.size(); index++) {
    const Net& net = nets[index];
    const VerilatedVar& variable = *labels[index].variable;
    const bool vector = variable.dims() > variable.udims();
    const int width = vector ? variable.elements(0) : 1;
    printf("@net %s %s %s %d %s %" PRId64, labels[index].scope.c_str(), variable.name(),
           vector ? std::to_string(variable.low(0)).c_str() : "-", width,
           variable.udims() ? std::to_string(variable.low(1)).c_str() : "-", net.lastFlips);
    for (size_t row = 0; row < net.bytes; row += variable.entSize()) {
      for (int bit = 0; bit < width; bit++) {
        const Tally& tally = lastWindow[8 * (net.at + row) + bit];
        printf(" %" PRId64 " %" PRId64, tally.toggles, tally.high);
      }
    }
    printf("\n");
  }
  fflush(stdout);
}
