/** The recorder's cases. */
import { FOLDER, longText } from "./inputs.js";
import { CACHESMITH, type Case, LONG_ROUNDS, PEAK_MEMORY, race, shell, timeOnce } from "./timing.js";

const BILLION = 1e9;
const OUT = `${FOLDER}/recorded.cst`;
const PAIR = "--through l1-plain --fetch-through l1-plain";

const compress = (input: string): string => `bzip2 -k -f ${input}`;
const record = (flags: string, input: string, command = CACHESMITH): string =>
  `${command} trace record ${OUT} --json ${flags} -- ${compress(input)}`;

/** Behind a cache, each instruction is a cycle of some gap. */
function instructionsIn(output: string): number {
  const instructions = JSON.parse(output).counts.gapCycles;
  if (instructions < BILLION) throw new Error(`The program ran only ${instructions} instructions.`);
  return instructions;
}

const againstLackey: Case = {
  name: "`trace record` to the binary format, against lackey",
  unit: "× the speed",
  target: { atLeast: 30 },
  measure() {
    const line = record("--limit 100000000", longText());
    // The first run builds the tool.
    shell(record("--limit 1", longText()));
    // Without a compiler, the same command falls back on lackey.
    const [ours, lackey] = race(line, `CC=false ${line}`, Math.ceil(LONG_ROUNDS / 3));
    const formats = [ours, lackey].map(({ output }) => JSON.parse(output).trace.format).join();
    if (formats !== "valgrind,lackey") throw new Error(`The recorders were ${formats}.`);
    return { figure: lackey.seconds / ours.seconds, seconds: [ours.seconds, lackey.seconds] };
  },
};

function throughFilter(flags: string): Case {
  return {
    name: `\`trace record --through${flags}\`, a billion instructions`,
    unit: "s",
    target: { atMost: 60 },
    measure() {
      const { seconds, output } = timeOnce(record(PAIR + flags, longText()));
      return { figure: (seconds * BILLION) / instructionsIn(output) };
    },
  };
}

const constantMemory: Case = {
  name: "`trace record --through`, peak memory of a billion instructions",
  unit: "MB",
  target: { atMost: 200 },
  measure() {
    const line = record(PAIR, longText(), CACHESMITH.replace("node", `node ${PEAK_MEMORY}`));
    // The shell reads valgrind's peak for as long as that runs, and Node prints its own at the end.
    const watch = `${line} > ${OUT}.json & node=$!; peak=0
      while [ -d /proc/$node ]; do
        for child in $(cat /proc/$node/task/$node/children); do
          now=$(awk '/VmHWM/ { print $2 }' /proc/$child/status); ((now > peak)) && peak=$now
        done; sleep 0.1
      done 2> /dev/null; wait $node && echo $((peak + $(tail -n 1 ${OUT}.json)))`;
    return { figure: (Number(shell(watch)) * 1024) / 1e6 };
  },
};

const skipping: Case = {
  name: "`trace record --skip` of a billion instructions, against bare valgrind",
  unit: "× the time",
  target: { atMost: 1.5 },
  measure() {
    const bare = `valgrind -q --tool=none ${compress(longText())}`;
    const [ours, none] = race(record(`--skip ${BILLION} --limit 1`, longText()), bare);
    return { figure: ours.seconds / none.seconds, seconds: [ours.seconds, none.seconds] };
  },
};

export const recordingCases = [
  againstLackey,
  throughFilter(""),
  throughFilter(" --with values"),
  constantMemory,
  skipping,
];
