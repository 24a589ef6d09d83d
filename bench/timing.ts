import { execaSync } from "execa";

const ROUNDS = Number(process.env.ROUNDS ?? 3);

/** The built command. Every command line here is for bash, in the project's root. */
export const CACHESMITH = "node dist/command/cachesmith.cjs";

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

function timeOnce(line: string): Timing {
  const start = performance.now();
  const output = shell(line);
  return { seconds: (performance.now() - start) / 1000, output };
}

/** The best wall time of each. They take turns, so that a passing load falls on both. */
export function race(first: string, second: string, length = ROUNDS): [Timing, Timing] {
  const rounds = Array.from({ length }, () => [timeOnce(first), timeOnce(second)]);
  const best = (side: number): Timing =>
    rounds.map((round) => round[side]).sort((a, b) => a.seconds - b.seconds)[0];
  return [best(0), best(1)];
}
