import { join } from "node:path";
import { expect, test } from "vitest";
import { power } from "../../src/api/power.js";
import { sramCost } from "../../src/power/sram-cost.js";
import { loadTechnology } from "../../src/power/technology.js";
import { scratchFile, scratchFolder } from "../support/cli.js";

/** The lines that matter of what CACTI 7 prints. The figures below are from real runs. */
const printed = ({ bytes, block, banks, read, write, leakage, gate }, echo = true) => `${
  echo ? `Cache size                    : ${bytes}\nData array cell type          : 0\n` : ""
}
---------- CACTI (version 7.0.3DD Prerelease of Aug, 2012), Uniform Cache Access SRAM Model ----------

Cache Parameters:
    Total cache size (bytes): ${bytes}
    Number of banks: ${banks}
    Associativity: direct mapped
    Block size (bytes): ${block}
    Technology size (nm): 32

    Total dynamic read energy per access (nJ): ${read}
    Total dynamic write energy per access (nJ): ${write}
    Total leakage power of a bank (mW): ${leakage}
    Total gate leakage power of a bank (mW): ${gate}

Power Components:
\tTotal leakage power of a bank (mW): ${leakage}
`;

const data = {
  bytes: 32768,
  block: 64,
  banks: 1,
  read: 0.0172125,
  write: 0.0434595,
  leakage: 19.9006,
  gate: 1.2048,
};
const tags = {
  bytes: 2048,
  block: 4,
  banks: 1,
  read: 0.000777882,
  write: 0.00140485,
  leakage: 1.26538,
  gate: 0.094816,
};
const banked = {
  bytes: 65536,
  block: 64,
  banks: 2,
  read: 0.0372153,
  write: 0.0472469,
  leakage: 18.7323,
  gate: 1.12852,
};

test.each([
  ["one file", () => scratchFile("runs.txt", printed(data) + printed(tags))],
  [
    "one file with no echo of the input",
    () => scratchFile("runs", printed(data, false) + printed(tags, false)),
  ],
  [
    "a folder",
    () => scratchFolder({ "a.txt": printed(data), "a.cfg": "-size (bytes) 64", "b.txt": printed(tags) }),
  ],
])("two runs in %s give the bundled table's figures", (_, make) => {
  const macros = loadTechnology(make());
  expect(macros.map(({ rows, bits }) => [rows, bits])).toEqual([
    [512, 512],
    [512, 32],
  ]);
  for (const macro of macros) {
    const bundled = sramCost(loadTechnology("32nm-hp"), macro);
    for (const figure of ["readPj", "writePj", "leakageMw"])
      expect(macro[figure] / bundled[figure]).toBeCloseTo(1, 3);
  }
});

test("both lines of leakage count, once for each bank", () => {
  expect(loadTechnology(scratchFile("run.txt", printed(banked)))[0].leakageMw).toBeCloseTo(39.72164, 9);
});

test("runs of two cells are two technologies", () => {
  const path = scratchFile("runs.txt", printed(data) + printed(tags).replace(": 0\n", ": 1\n"));
  expect(() => loadTechnology(path)).toThrow("holds 32nm-hp and 32nm-lstp. Pick one");
  expect(loadTechnology(`${path}#32nm-lstp`)).toMatchObject([{ bits: 32 }]);
});

test.each([
  [
    printed(data).replace(/ *Total gate.*/, ""),
    'run.txt:1: this run of CACTI has no line "Total gate leakage',
  ],
  [
    printed({ ...data, read: "-nan" }),
    "run.txt:13: Total dynamic read energy per access (nJ): must be a number",
  ],
  [printed({ ...data, block: 0 }), "do not make whole rows"],
  [`${printed(data)}    Best Ntwl : 2\n`, 'with -cache type "ram"'],
  [printed(data).replace("SRAM Model", "Commodity DRAM Model"), "is not of an SRAM"],
  [`${printed(data)}ERROR: no valid data array organizations found\n`, "run.txt:20: CACTI found no way"],
  [printed(data).repeat(2), "run.txt:20: 32nm-hp 512 × 512 is already on line 1."],
])("output that cannot be used is refused (%#)", (text, message) => {
  expect(() => loadTechnology(scratchFile("run.txt", text))).toThrow(message);
});

test("in a folder, CACTI's runs are inputs, and an export beside them is not", async () => {
  const folder = scratchFolder({ "a.txt": printed(data), "b.txt": printed(tags) });
  const options = { set: [`system.technology=${folder}`], limit: 10, force: true };
  const write = (name) => power("l1-plain", "gcc-l1", { ...options, csv: join(folder, name) });
  await write("arrays.csv");
  await write("arrays.csv");
  await expect(write("b.txt")).rejects.toThrow("b.txt is also an input");
});

test("a folder needs output of CACTI, and each shape once", () => {
  expect(() => loadTechnology(scratchFolder({ "a.cfg": "" }))).toThrow("is a folder with no output of CACTI");
  expect(() => loadTechnology(scratchFolder({ a: printed(data), b: printed(data) }))).toThrow(
    /b:1: .* line 1 of .*a\./,
  );
});

test("a run with power gating on is refused, and one too concise to tell gets a warning", () => {
  const gated = printed(data).replace("Power Components:", "Power-gating Components:\n\n$&");
  expect(() => loadTechnology(scratchFile("a.txt", gated))).toThrow(/a.txt:18: .* has power gating on/);

  const warningsOf = (text) => {
    const warnings = [];
    loadTechnology(scratchFile("a.txt", text), (message) => warnings.push(message));
    return warnings;
  };
  expect(warningsOf(printed(data))).toEqual([]);
  expect(warningsOf(printed(data).split("Power Components")[0])).toEqual([
    expect.stringContaining("does not show whether power gating was on"),
  ]);
});
