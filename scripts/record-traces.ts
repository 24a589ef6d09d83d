/**
 * Records the bundled traces with valgrind's lackey, and prints a row of traces/README.md for each.
 * Usage: npx jiti scripts/record-traces.ts [PROGRAM...]
 */
import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { execa } from "execa";
import { packagePath } from "../src/package.js";
import { type Program, programs } from "./record-traces.programs.js";
import { Filtered, type Kind, type Recorder, Unfiltered } from "./record-traces.recorders.js";

const FILTERED_RECORDS = 200_000;
const UNFILTERED_RECORDS = 110_000;
const PIPE_BYTES = 1 << 16;

/** The environment lies on the stack, so a fixed one keeps addresses the same from run to run. */
const ENVIRONMENT = { PATH: "/usr/bin:/bin", LC_ALL: "C", PERL_HASH_SEED: "0" };

const LACKEY_LINE = /^(?:I | [LSM]) [\da-f]+,\d+$/;
const LACKEY_KINDS: Record<string, Kind[]> = { "I ": ["i"], " L": ["r"], " S": ["w"], " M": ["r", "w"] };

async function record(program: Program): Promise<void> {
  const recorders: Recorder[] = [new Filtered(program.name, program.skip, FILTERED_RECORDS)];
  if (program.unfiltered)
    recorders.push(new Unfiltered(program.unfiltered, program.skip, UNFILTERED_RECORDS));

  for await (const lines of lackeyLog(program)) {
    for (const line of lines) show(line, recorders);
    if (recorders.every((recorder) => recorder.full)) {
      recorders.forEach(save);
      return;
    }
  }
  throw new Error(`${program.name} ended after ${recorders[0].records.length} records. Give it more input.`);
}

function show(line: string, recorders: Recorder[]): void {
  if (!LACKEY_LINE.test(line)) {
    console.error(line);
    return;
  }
  const address = Number.parseInt(line.slice(3), 16);
  const size = Number(line.slice(line.indexOf(",") + 1));
  for (const kind of LACKEY_KINDS[line.slice(0, 2)]) {
    for (const recorder of recorders) recorder.see(kind, address, size);
  }
}

/** Runs the program under lackey for as long as its lines are wanted. */
async function* lackeyLog(program: Program): AsyncIterable<string[]> {
  const command = program.command();
  const folder = mkdtempSync(join(tmpdir(), "cachesmith-"));
  writeFileSync(join(folder, "input"), program.input());
  await execa("mkfifo", ["log"], { cwd: folder });
  const log = openSync(join(folder, "log"), constants.O_RDWR | constants.O_NONBLOCK);
  const valgrind = execa(
    "valgrind",
    ["-q", "--vgdb=no", "--tool=lackey", "--trace-mem=yes", "--log-file=log", ...command],
    {
      cwd: folder,
      env: ENVIRONMENT,
      extendEnv: false,
      stdio: ["ignore", "ignore", "inherit"],
      reject: false,
    },
  );
  let running = true;
  const ended = valgrind.finally(() => {
    running = false;
  });

  try {
    let rest = "";
    for (let text = drain(log); running || text !== ""; text = drain(log)) {
      const lines = (rest + text).split("\n");
      rest = lines.pop() ?? "";
      yield lines;
      // Lackey writes a line at a time, and is much faster if no reader has to be woken for each.
      await sleep(1);
    }
    const { failed, shortMessage } = await ended;
    if (failed) throw new Error(shortMessage);
  } finally {
    // Lackey runs on after its reader has gone.
    valgrind.kill("SIGKILL");
    await ended;
    closeSync(log);
    rmSync(folder, { recursive: true });
  }
}

/** What the pipe holds now. */
function drain(pipe: number): string {
  const buffer = Buffer.allocUnsafe(PIPE_BYTES);
  try {
    return buffer.toString("latin1", 0, readSync(pipe, buffer));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EAGAIN") return "";
    throw error;
  }
}

function save({ name, records, instructions }: Recorder): void {
  const packed = gzipSync(`${records.join("\n")}\n`, { level: 9 });
  writeFileSync(packagePath("traces", `${name}.trace.gz`), packed);
  const counts = ["i", "r", "w"].map((kind) => records.filter((line) => line[0] === kind).length);
  const figures = [instructions, ...counts, packed.length].map((figure) => figure.toLocaleString("en-US"));
  console.log(`| \`${name}\` | ${figures.join(" | ")} |`);
}

const known = programs.map(({ name }) => name);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : known) {
  const program = programs[known.indexOf(name)];
  if (!program) throw new Error(`There is no program "${name}". The programs are: ${known.join(", ")}.`);
  await record(program);
}
