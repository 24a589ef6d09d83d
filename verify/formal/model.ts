import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { ToolError } from "../../src/common/errors.js";
import { inFolder, type Subject, verilogFiles } from "../subject.js";
import { run, yosys } from "../yosys.js";
import { writeHarness } from "./harness.js";
import { type InductionFailure, inductionQuery, readFailure } from "./induction.js";

const elaborate = [
  "read_verilog -sv -formal -noautowire -mem2reg harness.sv",
  "hierarchy -check -top harness; proc -norom; memory_collect; memory_map; flatten",
  // A tap whose signal has been renamed has no driver.
  "opt_clean; check -assert",
  // Every X becomes the solver's choice before an optimisation can choose for it.
  "async2sync; setundef -anyseq; opt_expr; wreduce; opt_merge; opt_expr; dffunmap; opt_clean",
  "write_rtlil model.il",
  "chformal -remove c:cover_* c:bounded_*; opt_clean; write_smt2 -wires model.smt2",
];

/** A cache in its harness, elaborated once for all the questions that are asked of it. */
export class Model {
  private constructor(private readonly folder: string) {}

  static use<Result>(subject: Subject, work: (model: Model) => Promise<Result>): Promise<Result> {
    return inFolder([...subject.files, ["harness.sv", writeHarness(subject)]], async (folder) => {
      await yosys([`read_verilog ${verilogFiles(subject).join(" ")}`, ...elaborate], folder);
      return work(new Model(folder));
    });
  }

  /** Induction, in z3. With no failure, every property and lemma holds in every cycle after reset. */
  async induct(): Promise<InductionFailure | undefined> {
    const model = await readFile(join(this.folder, "model.smt2"), "utf8");
    await writeFile(join(this.folder, "induction.smt2"), inductionQuery(model));
    // After "unsat" there are no values to show, which z3 counts as an error.
    const answer = await run("z3", ["induction.smt2"], this.folder, [0, 1]);
    if (answer.startsWith("unsat\n")) return undefined;
    if (answer.startsWith("sat\n")) return readFailure(answer);
    throw new ToolError(`z3 gave no verdict: ${answer.slice(0, 500)}`);
  }

  /** Bounded search, in ABC: the first cycle below `depth` in which an assertion can fail. Reset is cycle 0. */
  search(label: string, depth: number): Promise<number | undefined> {
    return this.bounded(label, depth, "chformal -remove c:lemma_*");
  }

  /** The same from every state that the lemmas allow. Once those are proved, that is from every cycle of every run. */
  searchFromAnywhere(label: string, depth: number): Promise<number | undefined> {
    return this.bounded(
      label,
      depth,
      "chformal -assert2assume c:lemma_*; setattr -unset init w:* w:bound_* %d",
    );
  }

  private async bounded(label: string, depth: number, setUp: string): Promise<number | undefined> {
    await yosys(
      [
        `read_rtlil model.il; ${setUp}; select -assert-count 1 c:${label}; chformal -remove t:$assert c:${label} %d`,
        `opt_clean; techmap; aigmap; opt_clean; setundef -anyseq; write_aiger -zinit ${label}.aig`,
      ],
      this.folder,
    );
    const commands = `read_aiger ${label}.aig; fold; strash; dc2; bmc3 -F ${depth}`;
    const log = await run("yosys-abc", ["-c", commands], this.folder);
    const failure = log.match(/was asserted in frame (\d+)/);
    if (failure) return Number(failure[1]);
    if (new RegExp(`No output asserted in ${depth} frames|Explored all reachable states`).test(log))
      return undefined;
    throw new ToolError(`yosys-abc gave no verdict:\n${log}`);
  }
}
