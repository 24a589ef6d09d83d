import { execaSync } from "execa";

const ROUNDS = Number(process.env.ROUNDS ?? 9);
/** For the cases that take up to a minute a round. */
export const LONG_ROUNDS = Math.ceil(ROUNDS / 3);

/** The built command. Every command line here is for bash, in the project's root. */
export const CACHESMITH = "node dist/command/cachesmith.cjs";
/** Has Node print its peak memory in KiB when it ends. */
export const PEAK_MEMORY = `--import 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))'`;

/** Runs a command line, and gives what it printed. Certificates named here would slow every start of Node. */
export function shell(line: string): string {
  return execaSync("bash", ["--norc", "-o", "pipefail", "-c", line], {
    env: { NODE_EXTRA_CA_CERTS: undefined },
  }).stdout;
}

export interface Timing {
  seconds: number;
  output: string;
}

export function timeOnce(line: string): Timing {
  const start = performance.now();
  const output = shell(line);
  return { seconds: (performance.now() - start) / 1000, output };
}

/** The round whose ratio is the median. A host's speed drifts, so only runs that follow each other compare. */
export function race(first: string, second: string, length = ROUNDS): [Timing, Timing] {
  const rounds = Array.from({ length }, (): [Timing, Timing] => [timeOnce(first), timeOnce(second)]);
  const ratio = ([one, other]: [Timing, Timing]): number => one.seconds / other.seconds;
  return rounds.sort((a, b) => ratio(a) - ratio(b))[length >> 1];
}

/** A row of the table. Add one to the list in cases.ts. */
export interface Case {
  name: string;
  unit: string;
  target: { atLeast: number } | { atMost: number };
  /** The figure, and the seconds of the two runs that it compares. */
  measure(): { figure: number; seconds?: [number, number] };
}
