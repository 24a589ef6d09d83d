import {
  type AccessWatcher,
  Op,
  type ProfileContext,
  type Profiling,
  pcOf,
  type Records,
} from "cachesmith/plugin";
import type { Options } from "./keys.js";

const PHASES = 100;

export interface HintSummary {
  kind: "hints";
  phases: number;
  /** Accesses that left their line in the cache, and those of them that left it in the hinted way. */
  accesses: number;
  matches: number;
}

/** How often each way was used, by `siteOf`. */
type Votes = Map<number, number[]>;

/** An instruction's fetch and its data lie in different lines, so each gets its own hint. */
function siteOf(records: Records, index: number): number {
  return 2 * pcOf(records, index) + Number(records.op[index] === Op.Fetch);
}

function favourite(votes: readonly number[]): number {
  return votes.indexOf(Math.max(...votes));
}

/** The function that it returns is called for each reference in turn, and says whether that one starts a phase. */
function phaseClock(references: number): () => boolean {
  let seen = 0;
  let phase = -1;
  return () => {
    const before = phase;
    phase = Math.floor((seen++ * PHASES) / references);
    return phase !== before;
  };
}

async function countReferences(context: ProfileContext): Promise<number> {
  let references = 0;
  for await (const records of context.pass({ needsPcs: "profiling for hints" })) {
    for (let index = 0; index < records.count; index++) references += Number(records.op[index] <= Op.Fetch);
  }
  return references;
}

async function* votesByPhase(context: ProfileContext, references: number): AsyncGenerator<Votes, void> {
  const replay = context.replay();
  const startsPhase = phaseClock(references);
  let votes: Votes | undefined;
  const vote: AccessWatcher = (accesses, index, _set, way) => {
    if (way < 0) return;
    const site = siteOf(accesses, index);
    const ways = votes?.get(site) ?? Array<number>(context.design.ways).fill(0);
    ways[way]++;
    votes?.set(site, ways);
  };
  for await (const records of context.pass()) {
    let start = 0;
    for (let index = 0; index < records.count; index++) {
      if (records.op[index] > Op.Fetch || !startsPhase()) continue;
      replay.play(records, start, index, vote);
      start = index;
      if (votes) yield votes;
      votes = new Map();
    }
    replay.play(records, start, records.count, vote);
  }
  if (votes) yield votes;
}

/**
 * Gives each reference the way that its instruction used most in its phase. The model runs one phase ahead of
 * the records that are given out, so only that phase's votes are held. The summary is whole once they are all out.
 */
async function addHints(
  context: ProfileContext,
): Promise<{ records: AsyncIterable<Records>; summary: HintSummary }> {
  const references = await countReferences(context);
  const summary: HintSummary = { kind: "hints", phases: 0, accesses: 0, matches: 0 };

  function elect(votes: Votes): Map<number, number> {
    const hints = new Map<number, number>();
    for (const [site, ways] of votes) {
      hints.set(site, favourite(ways));
      summary.accesses += ways.reduce((sum, count) => sum + count);
      summary.matches += Math.max(...ways);
    }
    summary.phases++;
    return hints;
  }

  async function* hinted(): AsyncIterable<Records> {
    const phases = votesByPhase(context, references);
    const startsPhase = phaseClock(references);
    let hints = new Map<number, number>();
    try {
      for await (const records of context.pass()) {
        for (let index = 0; index < records.count; index++) {
          if (records.op[index] > Op.Fetch) continue;
          if (startsPhase()) {
            const { value: votes } = await phases.next();
            hints = elect(votes || context.refuse(`${context.trace} changed while it was being profiled.`));
          }
          records.way[index] = (hints.get(siteOf(records, index)) ?? 0) + 1;
        }
        yield records;
      }
    } finally {
      await phases.return();
    }
  }
  return { records: hinted(), summary };
}

export function profile({ source }: Options): Profiling<HintSummary> | false {
  return (
    source === "hint" && {
      annotate: addHints,
      report: ({ phases, matches, accesses }, { trace, output, plural, formatShare }) =>
        `Wrote ${trace} to ${output} with hints for ${plural(phases, "phase")}. ${formatShare(matches, accesses)} of its accesses use the hinted way.`,
    }
  );
}
