import { cycles, dynamicEnergy, hpEnergy, timesDelay } from "./figures.js";
import type { Lab } from "./lab.js";
import { bullets, grid, prose, ratioCell } from "./markdown.js";

const columns = [cycles, dynamicEnergy, hpEnergy, timesDelay(hpEnergy)];

const drowsy = ["kind=drowsy", "policy=noaccess", "window=1048576", "wakeCycles=10"];

/** The preset, and what the two files in sweeps/ name as best. */
const winners = [
  { label: "`l2-best`", preset: "l2-best", set: [] },
  { label: "The winner with a wake of 1", preset: "l2-best", set: ["lookup.kind=parallel"] },
  {
    label: "The winner with a wake of 10",
    preset: "l2-plain",
    set: ["lookup.kind=partial-tag", ...drowsy.map((key) => `retention.${key}`)],
  },
];

export async function search(lab: Lab): Promise<string[]> {
  const rows: string[][] = [];
  for (const { label, preset, set } of winners) {
    const pairs = await lab.againstPlain(preset, { set, window: "whole" });
    rows.push([label, ...columns.map((figure) => ratioCell(pairs, figure))]);
  }
  const slowWake = await lab.againstPlain("l2-best", { set: ["retention.wakeCycles=10"] });
  return [
    "## The best second level",
    prose(`\`cachesmith sweep sweeps/l2-wake-1.yaml --max-slowdown 1%\` searches the controller's keys, steering, the set
      buffer, retention and partial tags for the lowest mean energy × delay within 1% of \`l2-plain\`'s time, on the windows of the searched programs.
      \`sweeps/l2-wake-10.yaml\` does so for a wake of 10 cycles. The thesis's best is 0.66 of the plain cache.`),
    grid([["Whole traces", "Time", "Dynamic", "Energy, hp", "E × D, hp"], ...rows]),
    bullets(
      `**\`l2-best\`** won the first grid on the bundled \`gcc\`, \`sort\` and \`sqlite\`, which are short windows of three searched programs.
      It keeps one of 256 groups of sets awake, and reads only the ways whose partial tags match. It needs SRAMs
      that can wake 8 rows by themselves in one cycle: with a wake of 10 its time on the window is ${ratioCell(slowWake, cycles)}.`,
      `**With a wake of 1** the workloads choose \`l2-best\` with \`lookup.kind=parallel\`, which has no partial tags to leak. It is at the very edge of the bound on the windows.`,
      `**With a wake of 10** they choose partial tags and the \`retention\` of \`${drowsy.join(" ")}\`.`,
    ),
  ];
}
