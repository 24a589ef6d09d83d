/** How each program of the suite is run. It reads the file `input`, and has work for more than the recording. */
import type { WorkloadProgram } from "../../src/trace/workloads.js";
import { cFunctions, clauses, compilerProper, inserts, music, prose } from "./inputs.js";

export interface Recipe {
  command(): string[];
  input(): string | Uint8Array;
}

const PYTHON = `
import ast, glob, os
for path in sorted(glob.glob(os.path.dirname(ast.__file__) + "/*.py")):
    with open(path, "rb") as file:
        ast.unparse(ast.parse(file.read()))
`;

export const recipes: Record<WorkloadProgram, Recipe> = {
  gcc: {
    command: () => [compilerProper(), "-quiet", "-nostdinc", "-O2", "input"],
    input: () => cFunctions(100),
  },
  xz: { command: () => ["xz", "-T1", "-k", "-f", "input"], input: () => prose(60_000) },
  sort: {
    command: () => ["sort", "--parallel=1", "-S", "256M", "-o", "output", "input"],
    input: () => prose(500_000),
  },
  perl: {
    command: () => ["perl", "-ne", "$count{$_}++ for split; END { print scalar keys %count }", "input"],
    input: () => prose(150_000),
  },
  sqlite: { command: () => ["sqlite3", ":memory:", ".read input"], input: () => inserts(60_000) },
  bzip2: { command: () => ["bzip2", "-k", "-f", "input"], input: () => prose(60_000) },
  python: { command: () => ["python3", "-S", "input"], input: () => PYTHON },
  z3: { command: () => ["z3", "-dimacs", "input"], input: () => clauses(2000) },
  gnugo: { command: () => ["gnugo", "--benchmark", "40", "--seed", "1"], input: () => "" },
  lame: { command: () => ["lame", "--quiet", "-r", "input", "output"], input: () => music(20) },
};
