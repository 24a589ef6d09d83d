import { areBuiltIn } from "../../src/config/techniques/installed.js";
import { directory } from "./directory.js";
import type { Lab } from "./lab.js";
import { league } from "./league.js";
import { banks, dri, drowsyAndDecay, missTags } from "./leakage.js";
import { limited, prediction, sequential, switched } from "./lookups.js";
import { prose } from "./markdown.js";
import { runTime } from "./run-time.js";
import { search } from "./search.js";
import { setBuffer } from "./set-buffer.js";
import { variableLevel } from "./variable-level.js";

/** Each runs what it needs and returns its blocks of Markdown. It is left out without the techniques named. */
const sections: [write: (lab: Lab) => Promise<string[]>, ...techniques: string[]][] = [
  [league],
  [search, "active-banks", "partial-tag", "decay"],
  [variableLevel, "variable-level", "set-buffer"],
  [directory, "variable-level"],
  [runTime, "variable-level"],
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

const introduction = [
  "# Results",
  "<!-- Written by `make reproduce`. Edit scripts/reproduce/, not this file. -->",
  prose(`What the golden model measures on the [bundled traces](../traces/README.md), beside what the
    [papers](techniques.md) published. \`make reproduce\` writes this page, every figure of ours included. Nothing is tuned to match. The traces are short windows of other programs than the papers ran, so expect the same effects and not the same figures.`),
  prose(`"hp" is \`32nm-hp\` and "lstp" is \`32nm-lstp\`. Dynamic energy is in hp. Flip-flops pay for every bit written, and
    [energy.md](energy.md) says what is left out.`),
];

/** The text of docs/results.md. */
export async function resultsDocument(lab: Lab): Promise<string> {
  const blocks = [...introduction];
  for (const [section, ...techniques] of sections)
    if (areBuiltIn(...techniques)) blocks.push(...(await section(lab)));
  return `${blocks.join("\n\n")}\n`;
}
