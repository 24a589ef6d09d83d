import { expect, test } from "vitest";
import { InputError, profile, reprice, run, sweep } from "../../src/index.js";
import { scratchFile } from "../support/cli.js";
import { has } from "../support/registered.js";

const cache = "size: 1KiB\nways: 2\nlineBytes: 16\n";
const sweepOf = (vary) => `base: l1-plain\ntraces: [gcc-l1]\nvary: ${vary}`;
const table = "rows,bits,read_pj,write_pj,leakage_mw\n";
const many = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join("");
const withSet = (setting) => run("l1-plain", "gcc-l1", { set: [setting] });

const readers = {
  yaml: (path) => run(path, "gcc-l1"),
  json: (path) => run(path, "gcc-l1"),
  sweep: (path) => sweep(path, { out: `${path}.out` }),
  csv: (path) => withSet(`system.technology=${path}`),
  nm: (symbols) => profile("l1-switched", "gcc-l1", { symbols, out: scratchFile("modes.cst", "") }),
  result: (path) => reprice(path),
};

test.each(Object.entries(readers).filter(has))("an endless %s file is refused", async (_kind, read) => {
  await expect(read("/dev/zero")).rejects.toThrow(/it is over \d+ MiB/);
});

test.each(
  [
    [
      "yaml",
      "a.yaml:1: size: has 500002 characters",
      `size: "1${" ".repeat(500_000)}x"\nways: 2\nlineBytes: 16`,
    ],
    ["yaml", "is nested too deeply", `a: ${"[".repeat(1e6)}`],
    ["yaml", "levels: is nested too deeply, or holds itself", `${cache}levels: &a {controller: *a}`],
    ["yaml", "more than 5000 anchors", `a: [${many(9000, (index) => `&a${index} 1,*a${index},`)}]`],
    ["yaml", "more than 400000 words", `a: [${"1,".repeat(1e6)}]`],
    ["json", "a key can have at most 200", `{"${"k".repeat(1e6)}": {"a": 1}}`],
    [
      "json",
      "retention: brings the count of values past",
      `{"retention": {"table": [${'"x",'.repeat(2e5)}]}}`,
    ],
    ["sweep", "vary: is nested too deeply, or holds itself", sweepOf("&a {levels: *a}")],
    ["sweep", "vary: names 5,000 keys", sweepOf(`{${many(5000, (index) => `k${index}: 1,`)}}`)],
    ["sweep", "a key can have at most 200", sweepOf(`[{? ${"a.".repeat(1e5)}a : 1}]`)],
    ["csv", "a.csv:2: has more than 4096 characters", `${table}1,1,${"1".repeat(1e6)}x,1,1`],
    ["csv", "read_pj: must be a number", `${table}1,1,${"1".repeat(300)}e99,1,1`],
    ["csv", "has more than 50000 lines", "\n".repeat(1e6)],
    ["nm", "has more than 2000000 lines", "\n".repeat(3e6)],
  ].filter((row) => has([row, readers[row[0]]])),
)("an outsize %s file is refused: %s", async (kind, message, text) => {
  const refusal = await readers[kind](scratchFile(`a.${kind}`, text)).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toContain(message);
  expect(refusal.message.length).toBeLessThan(400);
});

test("an outsize --set is refused", async () => {
  await expect(withSet(`size=1${" ".repeat(500_000)}x`)).rejects.toThrow("size: has 500002 characters");
  await expect(withSet(`${"a.".repeat(60_000)}a=1`)).rejects.toThrow("must be KEY=VALUE");
});
