import { cosimulate, type Difference } from "../../sim/cosimulate.js";
import { InputError } from "../../src/errors.js";
import { randomAccesses } from "../stimulus.js";
import { inFolder, type Subject } from "../subject.js";
import type { Mutant } from "./mutants.js";
import { applyMutation } from "./operators.js";

export type Fate = "killed" | "survived" | "uncompiled";

/** Meters are compared only at the end of a trace, so a short one goes first. Few mutants meet the long one. */
const rounds = [
  { records: 80, stall: 0.3, seed: 1 },
  { records: 600, stall: 0.15, seed: 2 },
];

/** A line that only one configuration has can be a rare corner of it, such as one home in one bank. */
const lastRound = { records: 2500, stall: 0, seed: 3 };

/** A line that all configurations share is tried in only the first few. */
const sitesTried = 4;

type Round = (typeof rounds)[number];

function firstDifference({ design, files }: Subject, round: Round): Promise<Difference | undefined> {
  const { records, stall, seed } = round;
  return inFolder(files, async (rtlDir) => {
    const accesses = randomAccesses(design, records, seed);
    const { simulators } = await cosimulate(design, accesses, {
      simulators: ["icarus"],
      stall,
      seed,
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
  for (const round of sites.length === 1 ? [...rounds, lastRound] : rounds) {
    for (const { subject, file, mutation } of sites.slice(0, sitesTried)) {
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
        // That is how co-simulation refuses Verilog that does not compile.
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
  return fate;
}
