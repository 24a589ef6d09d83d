import { cycles, dynamicEnergy, hpEnergy, timesDelay } from "./figures.js";
import type { Lab, Pair } from "./lab.js";
import { grid, prose, ratioCell } from "./markdown.js";

const columns = [cycles, dynamicEnergy, hpEnergy, timesDelay(hpEnergy)];

function row(label: string, pairs: readonly Pair[]): string[] {
  return [label, ...columns.map((figure) => ratioCell(pairs, figure))];
}

export async function search(lab: Lab): Promise<string[]> {
  return [
    "## The best second level",
    prose(`\`cachesmith sweep sweeps/l2-wake-1.yaml --max-slowdown 1%\` searches the controller's keys, steering, the set
      buffer, retention and partial tags for the lowest mean energy × delay within 1% of \`l2-plain\`'s time.
      \`sweeps/l2-wake-10.yaml\` does so for a wake of 10 cycles. The thesis's best is 0.66 of the plain cache.`),
    prose(`\`l2-best\` won the first grid on the bundled \`gcc\`, \`sort\` and \`sqlite\`, which are short, cold windows of three searched programs.
      Both files name the windows of the five searched workloads, where another design may win: neither has been run on those.`),
    grid([
      ["`l2-best` over `l2-plain`", "Time", "Dynamic", "Energy, hp", "E × D, hp"],
      row("Whole traces", await lab.againstPlain("l2-best", { window: "whole" })),
      row(
        "A wake of 10, the window",
        await lab.againstPlain("l2-best", { set: ["retention.wakeCycles=10"] }),
      ),
    ]),
    prose(`It keeps one of 256 groups of sets awake, and reads only the ways whose partial tags match. Waking for nearly every
      access costs little, but only with SRAMs that can wake 8 rows by themselves in one cycle.`),
  ];
}
