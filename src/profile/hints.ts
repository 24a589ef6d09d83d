import type { Design } from "../config/design.js";
import { InputError } from "../errors.js";
import { type Batch, Op } from "../trace/batch.js";
import { needPcs } from "../trace/needs.js";
import { type Trace, withNotes } from "../trace/trace.js";
import { type Observer, pcOf, type Reopen, Replay, type Warn } from "./replay.js";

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
function siteOf(batch: Batch, index: number): number {
  return 2 * pcOf(batch, index) + Number(batch.op[index] === Op.Fetch);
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

async function countReferences(trace: Trace, warn: Warn): Promise<number> {
  const pcs = needPcs("profiling for hints", trace, warn);
  let references = 0;
  for await (const batch of withNotes(trace, warn)) {
    pcs.check(batch);
    for (let index = 0; index < batch.count; index++) references += Number(batch.op[index] <= Op.Fetch);
  }
  pcs.finish();
  return references;
}

async function* votesByPhase(design: Design, trace: Trace, references: number): AsyncGenerator<Votes, void> {
  const replay = new Replay(design, trace);
  const startsPhase = phaseClock(references);
  let votes: Votes | undefined;
  const vote: Observer = (accesses, index, _set, way) => {
    if (way < 0) return;
    const site = siteOf(accesses, index);
    const ways = votes?.get(site) ?? Array<number>(design.ways).fill(0);
    ways[way]++;
    votes?.set(site, ways);
  };
  for await (const batch of trace.batches) {
    let start = 0;
    for (let index = 0; index < batch.count; index++) {
      if (batch.op[index] > Op.Fetch || !startsPhase()) continue;
      replay.play(batch, start, index, vote);
      start = index;
      if (votes) yield votes;
      votes = new Map();
    }
    replay.play(batch, start, batch.count, vote);
  }
  if (votes) yield votes;
}

/**
 * Gives each reference the way that its instruction used most in its phase. The model runs one phase ahead of
 * the records that are given out, so only that phase's votes are held. The summary is whole once they are all out.
 */
export async function profileHints(
  design: Design,
  open: Reopen,
  warn: Warn,
): Promise<{ batches: AsyncIterable<Batch>; summary: HintSummary }> {
  const references = await countReferences(await open(), warn);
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

  async function* hinted(): AsyncIterable<Batch> {
    const trace = await open();
    const phases = votesByPhase(design, await open(), references);
    const startsPhase = phaseClock(references);
    let hints = new Map<number, number>();
    try {
      for await (const batch of trace.batches) {
        for (let index = 0; index < batch.count; index++) {
          if (batch.op[index] > Op.Fetch) continue;
          if (startsPhase()) {
            const { value: votes } = await phases.next();
            if (!votes) throw new InputError(`${trace.name} changed while it was being profiled.`);
            hints = elect(votes);
          }
          batch.way[index] = (hints.get(siteOf(batch, index)) ?? 0) + 1;
        }
        yield batch;
      }
    } finally {
      await phases.return();
    }
  }
  return { batches: hinted(), summary };
}
