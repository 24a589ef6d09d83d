import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { packagePath } from "../../src/common/package.js";
import { loadConfig } from "../../src/config/load.js";
import { cliPath, scratchFolder } from "../support/cli.js";
import { parseOnly } from "../support/command-line.js";
import { has } from "../support/registered.js";
import { manual, type Page, parsePage } from "./manual.js";

/** Checks what can be checked of a command that is not run. `script` is the command after its page's variables. */
type Check = (command: string, script: string) => unknown;

const parses: Check = async (_, script) => expect(await parseOnly(script)).toBeDefined();

const hasTargets: Check = (command) => {
  const targets = command.replace(/.*\bmake /, "").split(" ");
  for (const target of targets)
    expect(readFileSync(packagePath("Makefile"), "utf8")).toContain(`\n${target}:`);
};

const hasSource: Check = (command) => {
  const [file, ...words] = command.replace(/^(node|npx jiti|npx vitest run) /, "").split(" ");
  const path = packagePath(file.replace(/^dist\/(.*)\.js$/, "$1.ts"));
  expect(existsSync(path), path).toBe(true);
  for (const flag of words.filter((word) => word.startsWith("--")))
    expect(readFileSync(path, "utf8")).toMatch(new RegExp(`\\b${flag.slice(2)}"?: \\{`));
};

/** The commands that are not run. Every other line of a shell block is, and has to succeed. */
const notRun: [pattern: RegExp, why: string, check?: Check][] = [
  [/cachesmith .*--executor slurm/, "needs a cluster", parses],
  [/cachesmith .*--gates /, "synthesizes for minutes", parses],
  [/cachesmith .*=macros\.txt/, "needs what CACTI printed", parses],
  [/^(\w+=(\S+|".*") )?make /, "works on a checkout", hasTargets],
  [/^(node dist\/verify\/|npx jiti |npx vitest run )/, "works on a checkout", hasSource],
  [/^(npm install|git clone) /, "installs, as test/package does"],
  [/^accelergy |\.\/cacti /, "is another project's"],
];

/** Stand-ins for what the manual calls the reader's own. The program outlasts the longest --skip. */
const readersFiles = {
  "app.c":
    "volatile int cells[4096];\nint main(void) { for (int i = 0; i < 20000; i++) cells[i * 7 % 4096] += i; }\n",
  "app.din": "2 400\n0 1000\n1 1004\n2 404\n0 9000\n",
  "input.txt": "",
};

/** A folder in which this checkout stands as if it were installed. */
async function readersFolder({ files }: Page): Promise<string> {
  const cwd = scratchFolder({ "package.json": "{}", ...readersFiles, ...files });
  mkdirSync(join(cwd, "node_modules", ".bin"), { recursive: true });
  symlinkSync(packagePath(), join(cwd, "node_modules", "cachesmith"));
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${cliPath}" "$@"\n`;
  writeFileSync(join(cwd, "node_modules", ".bin", "cachesmith"), launcher, { mode: 0o755 });
  await execa("sh", ["-c", "xz app.din && cc -O1 app.c -o app"], { cwd });
  return cwd;
}

const isAssignment = (command: string): boolean => /^\w+=\S+$/.test(command);
const ruleFor = (command: string) => notRun.find(([pattern]) => pattern.test(command));

describe.each(
  manual()
    .filter(({ commands, files }) => has([commands, files]))
    .filter(({ commands, files }) => commands.length + Object.keys(files).length > 0),
)("$name", (page) => {
  const variables = page.commands.filter(isAssignment);
  const commands = page.commands.filter((command) => !isAssignment(command));
  const scriptOf = (command: string): string => [...variables, command].join("\n");
  const runnable = commands.filter((command) => !ruleFor(command));

  if (runnable.length > 0)
    test(`its ${runnable.length} commands succeed, in order`, { timeout: 300_000 }, async () => {
      const cwd = await readersFolder(page);
      const PATH = [join(cwd, "node_modules", ".bin"), process.env.PATH].join(delimiter);
      // npx must fail where it would fetch a package.
      const env = { PATH, npm_config_yes: "false" };
      for (const command of runnable) {
        const words = ["-euo", "pipefail", "-c", scriptOf(command)];
        const { exitCode, all } = await execa("bash", words, {
          cwd,
          env,
          stdin: "ignore",
          all: true,
          reject: false,
        });
        expect(exitCode, `${command}\n${all}`).toBe(0);
      }
    });

  for (const command of commands) {
    const [, why, check] = ruleFor(command) ?? [];
    if (check)
      test(`${command}: ${why}, and is only read`, async () =>
        void (await check(command, scriptOf(command))));
    else if (why)
      test(`${command}: ${why}, and calls no cachesmith`, () =>
        expect(command).not.toMatch(/(^|[;&|] *|npx )cachesmith /));
  }

  for (const name of Object.keys(page.files).filter((file) => !runnable.some((line) => line.includes(file))))
    test(`${name}, which no command that is run reads, is a valid configuration`, async () => {
      await expect(loadConfig(join(scratchFolder(page.files), name))).resolves.toHaveProperty("config.ways");
    });
});

test("a page gives its files and commands, and hides none", () => {
  const text =
    "```yaml\n# a.yaml\nways: 2\n```\n\n```sh\ncachesmith run \\\n  a.yaml gcc  # why\n\nmake test\n```\n";
  expect(parsePage("page", text)).toMatchObject({
    files: { "a.yaml": "# a.yaml\nways: 2\n" },
    commands: ["cachesmith run a.yaml gcc", "make test"],
  });
  expect(() => parsePage("page", "```\ncachesmith run a.yaml gcc\n```\n")).toThrow("marked neither");
});

test("a wrong flag is caught in a command that is only read", async () => {
  await expect(parseOnly("A=1 cachesmith sweep s.yaml --executor slurm --job 2")).rejects.toThrow(
    "no flag --job",
  );
  await expect(parseOnly("npx cachesmith sweep s.yaml --executor pbs")).rejects.toThrow('"local", "slurm"');
});
