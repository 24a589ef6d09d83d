import { cosimulate, type Difference } from "../../sim/cosimulate.js";
import { randomAccesses } from "../../sim/random-accesses.js";
import { InputError } from "../../src/common/errors.js";
import { inFolder, type Subject } from "../subject.js";
import type { Mutant } from "./mutants.js";
import { applyMutation } from "./operators.js";

export type Fate = "killed" | "survived" | "uncompiled";

/**
 * Meters are compared only at a reset and at the end of a trace, so a short one goes first. Each round is
 * played in the first `caches` that have the line. Few mutants meet the later ones.
 */
const rounds = [
  { caches: 4, records: 80, stall: 0.3, seed: 1, faults: 0.2 },
  { caches: Number.POSITIVE_INFINITY, records: 600, stall: 0.15, seed: 2, faults: 0.1, resetEvery: 150 },
  { caches: 2, records: 2500, stall: 0, seed: 3, faults: 0.02 },
];

type Round = (typeof rounds)[number];

function firstDifference({ design, files }: Subject, round: Round): Promise<Difference | undefined> {
  const { caches: _, records, ...benchOptions } = round;
  return inFolder(files, async (rtlDir) => {
    const accesses = randomAccesses(design, records, round.seed);
    const { simulators } = await cosimulate(design, accesses, {
      simulators: ["icarus"],
      ...benchOptions,
      rtlDir,
    });
    return simulators[0].difference;
  });
}

const matches = new Map<string, Promise<Difference | undefined>>();

/** A difference says nothing of a mutant unless the Verilog matches on the same trace without it. */
async function requireMatch(subject: Subject, round: Round): Promise<void> {
  const key = JSON.stringify([[...subject.files], round]);
  if (!matches.has(key)) matches.set(key, firstDifference(subject, round));
  const difference = await matches.get(key);
  if (difference)
    throw new Error(`"${subject.name}" differs with no mutation: ${JSON.stringify(difference)}`);
}

export async function tryMutant({ sites }: Mutant): Promise<Fate> {
  let fate: Fate = "uncompiled";
  for (const round of rounds) {
    for (const { subject, file, mutation } of sites.slice(0, round.caches)) {
      const files = new Map(subject.files).set(
        file,
        applyMutation(subject.files.get(file) as string, mutation),
      );
      try {
        if (await firstDifference({ ...subject, files }, round)) {
          await requireMatch(subject, round);
          return "killed";
        }
        fate = "survived";
      } catch (error) {
        // That is how co-simulation refuses Verilog that does not compile. Icarus 11 aborts on some empty blocks.
        const aborted = /^iverilog failed:.*failed assertion/s.test((error as Error).message);
        if (!(error instanceof InputError || aborted)) throw error;
      }
    }
  }
  return fate;
}
