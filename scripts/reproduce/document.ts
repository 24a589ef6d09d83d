import { areBuiltIn } from "../../src/config/techniques/installed.js";
import { directory } from "./directory.js";
import type { Lab } from "./lab.js";
import { league } from "./league.js";
import { banks, dri, drowsyAndDecay, missTags } from "./leakage.js";
import { limited, prediction, sequential, switched } from "./lookups.js";
import { bullets, describeWindow, prose } from "./markdown.js";
import { overlap } from "./overlap.js";
import { runTime } from "./run-time.js";
import { search } from "./search.js";
import { setBuffer } from "./set-buffer.js";
import { isHeldOut, programs, type Suite } from "./suite.js";
import { variableLevel } from "./variable-level.js";

/** Each runs what it needs and returns its blocks of Markdown. It is left out without the techniques named. */
const sections: [write: (lab: Lab) => Promise<string[]>, ...techniques: string[]][] = [
  [league],
  [search, "active-banks", "partial-tag", "drowsy"],
  [variableLevel, "variable-level", "set-buffer"],
  [directory, "variable-level"],
  [runTime, "variable-level"],
  [overlap, "variable-level", "set-buffer"],
  [setBuffer, "set-buffer"],
  [sequential, "sequential"],
  [prediction, "predicted"],
  [switched, "switched"],
  [limited, "limited"],
  [drowsyAndDecay, "drowsy", "decay"],
  [banks, "active-banks"],
  [dri, "resize-sets"],
  [missTags, "miss-tags", "fifo"],
];

const listed = (heldOut: boolean): string =>
  programs.filter((name) => isHeldOut(name) === heldOut).join(", ");

const introduction = ({ windows }: Suite): string[] => [
  "# Results",
  "<!-- Written by `make reproduce`. Edit scripts/reproduce/, not this file. -->",
  prose(`What the golden model measures on the [workloads](../traces/README.md#the-workloads), beside what the
    [papers](techniques.md) published. \`make reproduce\` records them and writes this page, every figure of ours included. Nothing is tuned to match.
    The papers ran other programs, so expect the same effects and not the same figures.`),
  bullets(
    `**A / B** is the mean of the searched programs (${listed(false)}), and then that of the held-out ones (${listed(true)}).
    Means of ratios are geometric, and those of percentages arithmetic. A lone figure in a sentence is over all the programs run. A profile is taken on the
    window that it then runs, and never of a held-out program.`,
    `**Second levels** run \`NAME-warm\`: the whole trace where that is said, and else its window, the first ${describeWindow(windows.second)}.
    A window is one phase of a program: [\`l2-vsl\`](#the-variable-level-cache) is given on both, to show how far they differ.`,
    `**First levels** run the data accesses or the fetches of \`NAME-warm-l1\`: the first ${describeWindow(windows.first)}, unless another window is
    named. Values are left out, so a reference is an access for each line that it touches.`,
    `"hp" is \`32nm-hp\`, "lstp" is \`32nm-lstp\`, and E × D is energy × delay. Dynamic energy is in hp. Flip-flops pay for every bit written, and
    [energy.md](energy.md) says what is left out.`,
  ),
];

/** The text of docs/results.md. */
export async function resultsDocument(lab: Lab): Promise<string> {
  const blocks = introduction(lab.suite);
  for (const [section, ...techniques] of sections)
    if (areBuiltIn(...techniques)) blocks.push(...(await section(lab)));
  return `${blocks.join("\n\n")}\n`;
}
