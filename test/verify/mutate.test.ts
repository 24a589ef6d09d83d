import { readdirSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { builtIn } from "../../src/config/techniques/installed.js";
import { keyOf, mutantsOf, sample } from "../../verify/mutate/mutants.js";
import { mutationsOf } from "../../verify/mutate/operators.js";
import { mutatedSubjects } from "../../verify/mutate/subjects.js";
import { tryMutant } from "../../verify/mutate/trial.js";
import { readSurvivors, recordProblems, scoreProblems, tally } from "../../verify/mutate/verdict.js";
import { inFolder } from "../../verify/subject.js";

const subjects = mutatedSubjects();
const all = mutantsOf(subjects);

describe("mutations", () => {
  const of = (verilog) => mutationsOf(verilog).map(({ to }) => to);

  test("change operators, constants and conditions, and drop assignments", () => {
    expect(of("  if (a && !b) q <= 2'd2;  // a + b")).toEqual([
      "if (a || !b) q <= 2'd2;",
      "if (a && b) q <= 2'd2;",
      "if (a && !b) q <= 2'd3;",
      "if (1'b1) q <= 2'd2;",
      "if (1'b0) q <= 2'd2;",
      "if (!b) q <= 2'd2;",
      "if (a && !b) ;",
    ]);
    expect(of("wire x = a <= b;")).toEqual(["wire x = a < b;", "wire x = 0;"]);
  });

  test("leave ranges, loop headers and simulation checks alone", () => {
    expect(
      of("reg [N-1:0] q;\nfor (i = 0; i < 4; i = i + 1) begin\n`ifndef SYNTHESIS\nq <= a & b;\n`endif"),
    ).toEqual([]);
  });

  test("reach every template of the cache", () => {
    const mutated = new Set(all.map(({ module }) => module.replaceAll("_", "-")));
    const folders = new Set(builtIn.map(({ folder }) => folder));
    const missed = [...folders]
      .flatMap((folder) => readdirSync(folder))
      // A bus's side of the test bench is no part of the cache.
      .filter((file) => file !== "bench.v.hbs")
      .filter((file) => file.endsWith(".v.hbs") && !mutated.has(file.slice(0, -".v.hbs".length)));
    expect(mutated).toContain("control");
    expect(missed).toEqual([]);
  });
});

describe("the verdict", () => {
  const [first, second] = all;
  const record = { ...first, kind: "equivalent", why: "It is." };
  const problems = (fate, records) => recordProblems([{ mutant: first, fate }], all, records).join();

  test("fails an unexplained survivor and a stale record", () => {
    expect(problems("survived", [record])).toBe("");
    expect(problems("survived", [])).toMatch(/^Survives/);
    expect(problems("killed", [record])).toMatch(/but killed/);
    expect(problems("killed", [{ ...record, from: "gone" }])).toMatch(/no such mutant/);
  });

  test("counts equivalents against the score, and leaves out what does not compile", () => {
    const outcomes = (killed) => [
      { mutant: first, fate: "survived" },
      { mutant: second, fate: "uncompiled" },
      ...Array(killed).fill({ mutant: second, fate: "killed" }),
    ];
    expect(scoreProblems(tally(outcomes(19), [record]))).toEqual([]);
    expect(scoreProblems(tally(outcomes(18), [record]))).toEqual([expect.stringMatching(/^18 of 19/)]);
  });
});

test("a slice of the sample dies, and no record is stale", () =>
  inFolder([], async (builds) => {
    vi.stubEnv("CACHESMITH_CACHE", builds);
    const records = readSurvivors();
    // A survivor costs as much as all the rest, so the slice leaves out those that are known.
    const known = new Set(records.map(keyOf));
    const slice = sample(all, 20, 1).filter((mutant) => !known.has(keyOf(mutant)));
    const outcomes = [];
    for (const mutant of slice) outcomes.push({ mutant, fate: await tryMutant(mutant) });
    expect(recordProblems(outcomes, all, records)).toEqual([]);
    expect(tally(outcomes, records).killed).toBeGreaterThan(15);
  }));

test("Verilog that differs with no mutation kills nothing", async () => {
  const [subject] = subjects;
  const files = new Map(
    [...subject.files].map(([name, text]) => [name, text.replace("&& !hit;", "&& hit;")]),
  );
  const mutant = mutantsOf([{ ...subject, files }]).find(({ module }) => module === "request");
  await expect(tryMutant(mutant)).rejects.toThrow(/differs with no mutation/);
});
