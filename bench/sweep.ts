import { mkdirSync, writeFileSync } from "node:fs";
import { presets } from "../src/config/presets.js";
import { FOLDER } from "./inputs.js";
import { CACHESMITH, type Case, LONG_ROUNDS, race } from "./timing.js";

const ofLevels = {
  base: "l2-vsl",
  vary: {
    "levels.count": [3, 4],
    "levels.steer": [false, true],
    "levels.controller.interval": [2048, 8192, 32768, 131072],
    "levels.controller.shrinkBelow": [5, 10, 20, 30],
  },
};

const ofShapes = {
  base: "l2-plain",
  vary: { size: ["256KiB", "512KiB", "1MiB", "2MiB"], ways: [2, 4, 8, 16], hitCycles: [4, 6, 8, 10] },
};

const sixtyFourPoints = {
  ...(ofLevels.base in presets ? ofLevels : ofShapes),
  traces: ["gcc", "sort", "sqlite"],
};

/** Pinned, or one worker's compiler and collector would use the second core. The store starts empty. */
function sweepOn(cores: string): string {
  const out = `${FOLDER}/sweep`;
  return `rm -rf ${out}; taskset -c ${cores} ${CACHESMITH} sweep ${FOLDER}/sweep.json --out ${out} --json`;
}

export const sweepCase: Case = {
  name: "`sweep` of 64 points on two cores, against one",
  unit: "× the speed",
  target: { atLeast: 1.7 },
  measure() {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${FOLDER}/sweep.json`, JSON.stringify(sixtyFourPoints));
    const [two, one] = race(sweepOn("0,1"), sweepOn("0"), LONG_ROUNDS);
    if (two.output !== one.output) throw new Error("The sweep's results depend on the number of cores.");
    return { figure: one.seconds / two.seconds, seconds: [two.seconds, one.seconds] };
  },
};
