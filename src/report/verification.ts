import { listOf } from "../common/wording.js";
import type { Check, Verification } from "../result/verification.js";
import { describeCache } from "./describe.js";
import { paragraphs, plural, table } from "./format.js";
import { differenceTable, simulatorTitles } from "./verdict.js";

function titleOf(check: Check): string {
  if (check.name === "fast-path") return "The model's fast path counts as the whole model does";
  const tool = simulatorTitles[check.simulator];
  if (check.name === "lint") return `Lint in ${tool}`;
  const stalls = check.stall > 0 ? `stalls (probability ${check.stall})` : "no stalls";
  return `Co-simulation and data check in ${tool}, with ${stalls} and ${plural(check.resets, "reset")}`;
}

function detailOf(check: Check): string | undefined {
  if (check.name === "lint") return check.messages;
  if (!check.difference) return undefined;
  if (check.name === "cosim") return differenceTable(check.difference, "random records");
  const { what, expected, got } = check.difference;
  return `  ${what} is ${got}, and ${expected} in the whole model. A technique that says it is repeatable may not be.`;
}

export function reportVerification(verification: Verification): string {
  const { accesses, seed, checks, idleCounts } = verification;
  const heading = [
    ["Cache", describeCache(verification)],
    ["Trace", `${plural(accesses, "random record")}, seed ${seed}`],
  ];
  return paragraphs(
    table(heading, "ll"),
    table(
      checks.map((check) => [check.passed ? "passed" : "FAILED", titleOf(check)]),
      "ll",
    ),
    ...checks.map((check) => !check.passed && `${titleOf(check)}:\n${detailOf(check)}`),
    idleCounts.length > 0 &&
      `Untried: ${listOf(idleCounts, "and")} stayed at 0. Raise --accesses, or shrink the cache or its intervals with --set.`,
  );
}
