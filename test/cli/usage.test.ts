import { execa } from "execa";
import { expect, test } from "vitest";
import { cachesmith, cliPath } from "../support/cli.js";
import { commands, parseOnly } from "../support/command-line.js";
import { has } from "../support/registered.js";

test.each(
  [
    ["", "Start with a command: generate, run,"],
    ["genrate l1-plain", "Did you mean generate?"],
    ["run l1-plain", "run needs <config> <trace>"],
    ["run l1-plain gcc extra", "Unknown argument: extra"],
    ["run --jsn l1-plain gcc", "run has no flag --jsn. Did you mean --json?"],
    ["run l1-plain gcc --trace xz", "run has no flag --trace"],
    ["run l1-plain gcc --json=no", "--json takes no value"],
    ["run l1-plain gcc --limit", "--limit needs a value"],
    ["run l1-plain gcc --limit ten", '--limit must be a number, not "ten"'],
    ["run l1-plain gcc --limit -5", "limit is -5"],
    ["run l1-plain gcc --limit 5 --limit 6", "--limit is given twice"],
    ["run l1-plain gcc --set ways=0", "ways: must be a whole number"],
    ["run l1-plain gcc --set system.technology=7nm-hp", "system.technology: 7nm-hp is neither"],
    ["cosim l1-plain gcc --stall 1.5", "--stall must be a probability from 0 to 1"],
    ["cosim l1-plain gcc --seed 0.5", "--seed must be a whole number"],
    ["cosim l1-plain gcc --sim vcs", '"verilator", "icarus", "both"'],
    ["compare l1-plain --trace gcc", "at least one other configuration"],
    ["compare l1-plain l2-plain --trace - -", "Standard input can be read only once"],
    ["compare l1-plain l2-plain --trace gcc --stall 0.1", "Add --sim"],
    ["presets l1-lav", "Did you mean l1-lab?"],
  ].filter(has),
)("cachesmith %s is a one-line error with status 2", async (line, message) => {
  const { status, stdout, stderr } = await cachesmith(line.split(" ").filter(Boolean));
  expect(stderr).toContain(message);
  expect({ status, stdout, lines: stderr.split("\n").length }).toEqual({ status: 2, stdout: "", lines: 1 });
});

test.each(["", "trace", ...commands.map(({ name }) => name)])(
  "cachesmith %s --help has examples that parse",
  async (name) => {
    const { status, stdout } = await cachesmith([...name.split(" ").filter(Boolean), "--help"]);
    expect(status).toBe(0);
    expect(stdout).toContain(`Examples:\n  cachesmith ${name}`);
    for (const [words] of commands.find((command) => command.name === name)?.examples ?? [])
      expect(await parseOnly(`cachesmith ${name} ${words}`)).toBe(name);
  },
);

test("a reader that leaves is no error", async () => {
  const child = execa(process.execPath, [cliPath, "presets"], { reject: false });
  child.stdout.destroy();
  expect(await child).toMatchObject({ exitCode: 0, stderr: "" });
});
