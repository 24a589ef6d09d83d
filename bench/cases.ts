import { presets } from "../src/config/presets.js";
import { withBareSimulator } from "./bare-simulator.js";
import { bareLoop, binaryTrace, tenLines, textTrace } from "./inputs.js";
import { recordingCases } from "./recording.js";
import { sweepCase } from "./sweep.js";
import { CACHESMITH, type Case, LONG_ROUNDS, PEAK_MEMORY, race, shell } from "./timing.js";

const { DINERO } = process.env;
const PLAIN = "l1-plain --set lineBytes=64 --json";

/** A program that counts the misses of the text trace, and how many times as fast as Dinero IV it is. */
interface Rival {
  name: string;
  lead: number;
  command(): string;
  misses(output: string): number;
}

const dinero: Rival = {
  name: "Dinero IV",
  lead: 1,
  command: () => `"${DINERO}" -l1-usize 32k -l1-ubsize 64 -l1-uassoc 4 -informat D < ${textTrace()}`,
  misses: (output) => Number(/Demand Misses\s+(\d+)/.exec(output)?.[1]),
};

/** Its lead is the least one measured. With Dinero at hand, a row of the table checks it. */
const loop: Rival = {
  name: "the bare C loop",
  lead: 2.8,
  command: () => `${bareLoop()} < ${textTrace()}`,
  misses: Number,
};

/** `speed` is the target against Dinero IV. */
function againstRival(ours: Omit<Rival, "lead">, speed: number): Case {
  const rival = DINERO ? dinero : loop;
  return {
    name: `${ours.name}, against ${rival.name}`,
    unit: "× the speed",
    target: { atLeast: speed / rival.lead },
    measure() {
      const [first, second] = race(ours.command(), rival.command());
      const misses = [ours.misses(first.output), rival.misses(second.output)];
      if (misses[0] !== misses[1])
        throw new Error(`We count ${misses[0]} misses, and ${rival.name} ${misses[1]}.`);
      return { figure: second.seconds / first.seconds, seconds: [first.seconds, second.seconds] };
    },
  };
}

function runFrom(format: string, trace: () => string): Omit<Rival, "lead"> {
  return {
    name: `\`run\` from ${format}`,
    command: () => `${CACHESMITH} run ${PLAIN} ${trace()}`,
    misses: (output) => JSON.parse(output).counts.misses,
  };
}

function timeRatio(name: string, atMost: number, commands: () => [string, string], rounds?: number): Case {
  return {
    name,
    unit: "× the time",
    target: { atMost },
    measure() {
      const [first, second] = race(...commands(), rounds);
      return { figure: first.seconds / second.seconds, seconds: [first.seconds, second.seconds] };
    },
  };
}

function againstPlain(preset: string, atMost: number): Case[] {
  if (!(preset in presets)) return [];
  const plain = `${preset.slice(0, 2)}-plain`;
  return [
    timeRatio(`\`run ${preset}\`, against \`${plain}\``, atMost, () => [
      `${CACHESMITH} run ${preset} ${textTrace()}`,
      `${CACHESMITH} run ${plain} ${textTrace()}`,
    ]),
  ];
}

function startUp(name: string, atMost: number, words: () => string): Case {
  return {
    name: `${name}, against an empty Node process`,
    unit: "s more",
    target: { atMost },
    measure() {
      const [ours, empty] = race(`${CACHESMITH} ${words()}`, "node -e 0");
      return { figure: ours.seconds - empty.seconds, seconds: [ours.seconds, empty.seconds] };
    },
  };
}

function piped(copies: number, command = CACHESMITH): string {
  return `cat ${`${textTrace()} `.repeat(copies)}| ${command} run ${PLAIN} -`;
}

export const cases: Case[] = [
  againstRival(runFrom("text", textTrace), 1.5),
  againstRival(runFrom("the binary format", binaryTrace), 3),
  ...(DINERO ? [againstRival(loop, loop.lead)] : []),
  ...againstPlain("l2-steered", 1.5),
  ...["l1-drowsy", "l1-decay", "l1-banks", "l1-dri", "l1-miss-tags"].flatMap((preset) =>
    againstPlain(preset, 2),
  ),
  timeRatio(
    "`cosim`, against the bare Verilated binary",
    1.3,
    () => withBareSimulator(`${CACHESMITH} cosim ${PLAIN} ${binaryTrace()}`),
    LONG_ROUNDS,
  ),
  timeRatio(
    "100 million references from a pipe, against 10 million",
    10,
    () => [piped(10), piped(1)],
    LONG_ROUNDS,
  ),
  {
    name: "100 million references from a pipe, peak memory",
    unit: "MB",
    target: { atMost: 200 },
    measure() {
      const kibibytes = shell(`${piped(10, CACHESMITH.replace("node", `node ${PEAK_MEMORY}`))} | tail -n 1`);
      return { figure: (Number(kibibytes) * 1024) / 1e6 };
    },
  },
  startUp("`--help`", 0.15, () => "--help"),
  startUp("`run` on ten lines", 0.3, () => `run l1-plain ${tenLines()}`),
  sweepCase,
  ...recordingCases,
];
