import { cycles, dynamicEnergy, geomean, hpEnergy, ratios, timesDelay } from "./figures.js";
import type { Lab, Pair } from "./lab.js";
import { bullets, grid, percent, prose, ratio } from "./markdown.js";

const chosenOn = ["gcc", "sort", "sqlite"];
const heldOut = ["xz", "perl"];

/** What the two files in sweeps/ name as best. */
const winners = [
  { label: "1: `l2-best`", preset: "l2-best", set: [] },
  { label: "10: decay", preset: "l2-decay", set: ["retention.window=16777216", "retention.wakeCycles=10"] },
];

function cells(pairs: readonly Pair[]): string[] {
  return [cycles, dynamicEnergy, hpEnergy, timesDelay(hpEnergy)].map((figure) =>
    ratio(geomean(ratios(pairs, figure))),
  );
}

export async function search(lab: Lab): Promise<string[]> {
  const rows: string[][] = [];
  for (const { label, preset, set } of winners) {
    const row = async (name: string, traces: string[], warm?: boolean): Promise<void> => {
      rows.push([label, name, ...cells(await lab.againstPlain(preset, traces, { set, warm }))]);
    };
    await row(`chosen on: ${chosenOn.join(", ")}`, chosenOn);
    await row(`held out: ${heldOut.join(", ")}`, heldOut);
    await row("held out, second pass", heldOut, true);
  }
  const slowWake = await lab.againstPlain("l2-best", heldOut, { set: ["retention.wakeCycles=10"] });
  return [
    "## The best second level",
    prose(`\`cachesmith sweep sweeps/l2-wake-1.yaml --max-slowdown 1%\` searches the controller's keys, steering, the set
      buffer, retention and partial tags for the lowest mean energy × delay within 1% of \`l2-plain\`'s time.
      \`sweeps/l2-wake-10.yaml\` does so for a wake of 10 cycles. The thesis's best is 0.66 of the plain cache.`),
    grid([["Wake, and winner", "Traces", "Time", "Dynamic", "Energy, hp", "E × D, hp"], ...rows]),
    bullets(
      `**With a wake of 1** the winner keeps one of 256 groups of sets awake, and reads only the ways whose partial tags
      match. A second level is idle most of the time, so waking for nearly every access costs little. It needs SRAMs
      that can wake 8 rows by themselves: with a wake of 10 it takes
      ${percent(geomean(ratios(slowWake, cycles)) - 1)} more time on the held-out traces.`,
      `**With a wake of 10** nothing that puts lines to sleep both stays within 1% and beats decay with a window longer than
      the traces. Its saving is only that of the lines that a program has not filled, so a large working set takes it away.`,
    ),
  ];
}
