import {
  dynamicEnergy,
  extraTime,
  geomean,
  hpEnergy,
  leakageEnergy,
  type Measure,
  mean,
  missRate,
  ratios,
  saving,
  share,
  timesDelay,
} from "./figures.js";
import type { Lab, Pair } from "./lab.js";
import { describeWindow, grid, overall, percent, prose } from "./markdown.js";
import { asPublished, leakOf, measured } from "./papers.js";

const fetches = { only: "instructions" } as const;

/** The share of the data rows' cycles that they spend awake. */
const awake: Measure = ({ ours: { arrays, cycles } }) =>
  mean(
    arrays
      .filter(({ name }) => name.startsWith("data"))
      .map((data) => data.awakeRowCycles / (data.rows * cycles)),
  );
const lowPower: Measure = (pair) => 1 - awake(pair);
/** Of the accesses, since a plain cache may miss none. */
const moreMisses: Measure = ({ ours, base }) => missRate(ours) - missRate(base);
const leakageSaved = saving(leakageEnergy);

export async function drowsyAndDecay(lab: Lab): Promise<string[]> {
  const pairs: Pair[][] = [];
  for (const [kind, window] of [
    ["drowsy", 2048],
    ["drowsy", 4096],
    ["decay", 8192],
  ]) {
    const technique = `retention.kind=${kind} retention.window=${window}`;
    pairs.push(await asPublished(lab, "ways=2", technique, { only: "data", paced: true }));
  }
  const { config } = pairs[1][0].ours;
  const stalled: Measure = ({ ours: { counts } }) => counts.wakeStalls / counts.accesses;
  return [
    "## Drowsy lines and decay",
    prose(`Kim's data cache: 32 KiB, 2 ways, 32-byte lines, a wake of one cycle. Windows count cycles, so here the data accesses keep their distance: each
      instruction adds a cycle of gap.`),
    grid([
      ["Window", "drowsy, 2,048", "drowsy, 4,096", "decay, 8,192"],
      ["Data lines asleep or off, thesis", "93%", "", ""],
      measured("Data lines asleep or off", pairs, lowPower),
      ["Leakage saved, thesis", "", "65%", "45%"],
      measured("Leakage saved", pairs, leakageSaved),
      ["Extra time, thesis", "0.62%", "0.57%", "0.64%"],
      measured("Extra time", pairs, extraTime),
      measured("Extra misses, of the accesses", pairs, moreMisses),
      measured("Tags and flip-flops, of plain leakage", pairs, leakOf(/^(?!data_)/)),
    ]),
    prose(`The last row is what drowsy data cannot save: the thesis has tags of 6.9% of the bits, while our addresses have ${config.addressBits} bits and every flag is a
      flip-flop. At the longer window ${overall(pairs[1], stalled)} of accesses wait for a wake, and a hit then needs a second lookup. Our core waits for all of
      it, where the thesis's runs out of order and buffers its stores. Its figure for decay is charged the second level's energy for the extra misses. Ours is not.`),
  ];
}

export async function banks(lab: Lab): Promise<string[]> {
  const counts = [0, 1, 2, 3];
  const run = async (shape: string): Promise<Pair[][]> => {
    const pairs: Pair[][] = [];
    for (const count of counts) {
      const technique = `retention.kind=banks retention.successors=${count}`;
      pairs.push(await asPublished(lab, shape, technique, { ...fetches, profiled: count > 0 }));
    }
    return pairs;
  };
  const [pairs, ideal] = [
    await run("size=4KiB ways=1"),
    await run("size=4KiB ways=1 system.energy.sleepRatio=0"),
  ];
  return [
    "## Selectively activated banks",
    prose(
      "Ishihara and Asada's instruction cache: 4 KiB, direct-mapped, 32-byte lines, in 32 banks with profiled successors.",
    ),
    grid([
      ["Successors", ...counts.map(String)],
      ["Leakage left, paper", "3.1%", "6.7%", "10.3%", "13.9%"],
      measured("Rows awake", pairs, awake),
      measured("Leakage left", pairs, share(leakageEnergy)),
      measured("The same, if sleep leaked nothing", ideal, share(leakageEnergy)),
      ["Extra time, paper", "4.7 to 7.6%", "1.9 to 3.1%", "1.1 to 2.1%", "0.6 to 1.6%"],
      measured("Extra time", pairs, extraTime),
      measured("Extra dynamic energy", pairs, (pair) => -saving(dynamicEnergy)(pair)),
    ]),
    prose(`The paper's leakage is the share of bits that are awake, its table included, and our rows awake agree with it. But a sleeping row here still leaks
      ${percent(pairs[0][0].ours.config.system.energy.sleepRatio)}, the flip-flops never sleep, and each wake of a group costs dynamic energy.`),
  ];
}

export async function dri(lab: Lab): Promise<string[]> {
  const run = (keys: string, searching = false): Promise<Pair[]> =>
    asPublished(lab, "size=64KiB ways=1", `resize.kind=sets ${keys}`.trim(), {
      ...fetches,
      window: "resizing",
      searching,
    });
  const energyDelay = timesDelay(leakageEnergy);
  const bounds = [100, 1000, 4000];
  const sizes = [1, 16];
  let best = { keys: "", score: Number.POSITIVE_INFINITY };
  for (const bound of bounds) {
    for (const kib of sizes) {
      const keys = `resize.missBound=${bound} resize.minSize=${kib}KiB`;
      const tried = await run(keys, true);
      const score = geomean(ratios(tried, energyDelay));
      if (mean(tried.map(extraTime)) <= 0.04 && score < best.score) best = { keys, score };
    }
  }
  const pairs = [await run(""), await run(best.keys)];
  return [
    "## The DRI cache",
    prose(`The instruction cache of Yang, Powell, Falsafi, Roy and Vijaykumar: 64 KiB, direct-mapped, here for ${describeWindow(lab.suite.windows.resizing)}.
      The report finds each program's own best bounds. We take one pair for all, the best on the searched programs of \`missBound\` ${bounds.join(", ")} by
      \`minSize\` ${sizes.join(", ")} KiB: ${best.keys ? `\`${best.keys.replaceAll("resize.", "")}\`` : "none is within 4%, so the default stands"}.`),
    grid([
      ["Bounds", "default", "best within 4% of the time"],
      ["Leakage energy × delay saved, report", "", "62%"],
      measured("Leakage energy × delay saved", pairs, saving(energyDelay)),
      measured("Rows off", pairs, lowPower),
      measured("Extra misses, of the accesses", pairs, moreMisses),
      measured("Extra time", pairs, extraTime),
    ]),
  ];
}

export async function missTags(lab: Lab): Promise<string[]> {
  const pairs: Pair[][] = [];
  for (const only of ["data", "instructions"] as const)
    pairs.push(
      await asPublished(lab, "ways=32 replacement=fifo", "resize.kind=miss-tags", {
        only,
        window: "resizing",
      }),
    );
  return [
    "## Miss tags",
    prose(`The caches of Zhang and Asanović: 32 KiB, 32 ways, FIFO, here for ${describeWindow(lab.suite.windows.resizing)}. Their range
      runs from no leakage to half the energy in leakage, and includes the second level.`),
    grid([
      ["Stream", "data", "fetches"],
      ["Energy saved, paper", "28 to 56%", "34 to 49%"],
      measured("Dynamic energy saved", pairs, saving(dynamicEnergy)),
      measured("Energy saved, hp", pairs, saving(hpEnergy)),
      measured("Rows off", pairs, lowPower),
      measured("Miss tags, of plain leakage", pairs, leakOf(/^miss_/)),
      measured("Extra misses, of the accesses", pairs, moreMisses),
      measured("Extra time", pairs, extraTime),
    ]),
    prose(`A set gives up at most one way of 32 an interval, and this window is the 19th to the 37th interval, so a cache may still be
      shrinking. The paper runs 1.5 billion cycles.`),
  ];
}
