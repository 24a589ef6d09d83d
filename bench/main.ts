/** Prints the table of docs/performance.md. Words on the command line pick the cases that contain them. */
import { cases } from "./cases.js";

const words = process.argv.slice(2);
const chosen = cases.filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));

console.log("| Case | Seconds | Result | Target | Holds |\n| --- | --- | --- | --- | --- |");
for (const { name, unit, target, measure } of chosen) {
  const { figure, seconds = [] } = measure();
  const [bound, limit, holds] =
    "atLeast" in target
      ? ["at least", target.atLeast, figure >= target.atLeast]
      : ["at most", target.atMost, figure <= target.atMost];
  const times = seconds.map((each) => each.toFixed(2)).join(" / ");
  const cells = [
    name,
    times,
    `${figure.toPrecision(3)} ${unit}`,
    `${bound} ${Number(limit.toFixed(2))}`,
    holds ? "yes" : "no",
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
