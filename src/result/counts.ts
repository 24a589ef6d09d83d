import { counterNamesOf } from "../config/techniques/counters.js";
import { builtIn } from "../config/techniques/installed.js";
import type { TechniqueCount } from "../config/types.js";
import type { coreCounts } from "../contracts/activity.js";

export type CountName = (typeof coreCounts)[number] | TechniqueCount;
/** One that does not apply is 0. Those of plug-ins follow, under their own names. */
export type Counts = Record<CountName, number>;

const noCounts = Object.fromEntries(counterNamesOf(builtIn).map((name) => [name, 0])) as Counts;

/** A count that is newer than the file that held these is 0. One that is unknown here is kept. */
export function withEveryCount(counts: Partial<Counts>): Counts {
  return { ...noCounts, ...counts };
}
