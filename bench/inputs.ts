/** What the cases run on. Each input is made once, and kept in build/bench. */
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { programs } from "../scripts/record-traces.programs.js";
import { prose } from "../scripts/workloads/inputs.js";
import { CACHESMITH, shell } from "./timing.js";

export const FOLDER = "build/bench";

function kept(name: string, commandFor: (path: string) => string): string {
  const path = `${FOLDER}/${name}`;
  if (existsSync(path)) return path;
  console.error(`Making ${path}`);
  mkdirSync(FOLDER, { recursive: true });
  shell(commandFor(`${path}.part`));
  renameSync(`${path}.part`, path);
  return path;
}

/** Ten million references of GNU sort, with the input of the bundled trace. */
export function binaryTrace(): string {
  return kept("sort.cst", (path) => {
    writeFileSync(`${FOLDER}/prose`, programs.find(({ name }) => name === "sort")?.input() ?? "");
    const program = `sort --parallel=1 -S 64M -o /dev/null ${FOLDER}/prose`;
    return `LC_ALL=C ${CACHESMITH} trace record ${path} --to binary --skip 5000000 --limit 10000000 -- ${program}`;
  });
}

/** The same references without their PCs, which is plain xdin. */
export function textTrace(): string {
  return kept(
    "sort.trace",
    (path) => `${CACHESMITH} trace convert ${binaryTrace()} - | cut -d' ' -f1-3 > ${path}`,
  );
}

export function tenLines(): string {
  return kept("ten.trace", (path) => `head -n 10 ${textTrace()} > ${path}`);
}

/** bzip2 takes a little over a billion instructions for it. */
export function longText(): string {
  return kept("long.txt", (path) => {
    writeFileSync(path, prose(60_000));
    return "true";
  });
}

export function bareLoop(): string {
  return kept("baseline", (path) => `cc -O2 -o ${path} bench/baseline.c`);
}
