import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { resolveConfig } from "../../src/config/resolve.js";
import { configSchema } from "../../src/config/schema.js";
import { packagePath } from "../../src/package.js";
import { randomConfig } from "../../verify/soak/configurations.js";
import { merge, readCoverage } from "../../verify/soak/coverage.js";

const soak = (...args) =>
  execa(process.execPath, [packagePath("dist", "verify", "soak", "main.js"), ...args], { reject: false });

test("a slice of the soak finds no difference", async () => {
  const { stdout, stderr, exitCode } = await soak(
    "--only",
    "0",
    "3",
    "6",
    "--accesses",
    "4000",
    "--jobs",
    "1",
  );
  expect(exitCode, stderr).toBe(0);
  expect(stdout).toMatch(
    /Configurations \| 3 .*Resets in a miss \| [1-9].*Differences \| 0 .*covered \| \d{3} of/s,
  );
});

test("a scale that is no number is refused", async () => {
  expect((await soak("--scale", "much")).stderr).toMatch(/--scale.* must be above 0/);
});

test("a full soak gives every key two values or more, and every choice of each", () => {
  const seen = new Map();
  const note = (key, value) => {
    if (value?.constructor !== Object) seen.set(key, (seen.get(key) ?? new Set()).add(String(value)));
    else for (const [name, inner] of Object.entries(value)) note(`${key}.${name}`, inner);
  };
  for (let number = 0; number < 200; number++) note("", resolveConfig(randomConfig(1, number)));

  const check = (key, { anyOf = [], properties = {}, enum: choices }) => {
    for (const option of anyOf) check(key, option);
    for (const [name, inner] of Object.entries(properties)) {
      if (name === "format" || name === "system") continue;
      if (!inner.properties && !inner.anyOf?.some((option) => option.properties)) {
        expect(seen.get(`${key}.${name}`)?.size, `${key}.${name}`).toBeGreaterThan(1);
      }
      check(`${key}.${name}`, inner);
    }
    if (choices) expect([...seen.get(key)], key).toEqual(expect.arrayContaining(choices));
  };
  const schema = configSchema.toJSONSchema({ io: "input", unrepresentable: "any" });
  expect(Object.keys(schema.properties)).toContain("retention");
  check("", schema);
});

describe("coverage", () => {
  const source = (width) =>
    `module l1_part;\nalways @(posedge clk) begin\n  if (a) b <= ${width}'d0;\n  if (c) $display("SRAM error");\nend`;
  const point = (line, kind, lines, count) =>
    `C '\x01f\x02part.v\x01l\x02${line}\x01n\x021\x01o\x02${kind}\x01S\x02${lines}' ${count}\n`;
  const run = (width, taken) =>
    readCoverage(
      point(2, "block", "2-3", 9) + point(3, "if", "3", taken) + point(4, "if", "4", 0),
      new Map([["part.v", source(width)]]),
      "l1",
    );

  test("holds a line to its branch, and leaves out the SRAM's reports", () => {
    expect([...run(4, 0)]).toEqual([
      ["part: always @(posedge clk) begin", true],
      ["part: if (a) b <= N;", false],
    ]);
  });

  test("of one line in two caches is merged", () => {
    const coverage = run(4, 0);
    for (const more of [run(8, 1), run(2, 0)]) merge(coverage, more);
    expect([...coverage.values()]).toEqual([true, true]);
  });
});
