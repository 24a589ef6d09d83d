import { readFileSync } from "node:fs";
import yargs, { type Argv } from "yargs";
import { packagePath } from "../common/package.js";
import type { Command } from "./command.js";
import { checkFlags, findCommand, groupsOf, lastWords, usageError } from "./usage.js";

/** yargs drops a lone "-" from lists, so it passes through as this, which no real argument can be. */
const dash = "\0dash";

function restoreDashes(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(restoreDashes);
  return value === dash ? "-" : value;
}

function addCommand(parser: Argv, command: Command, program: string[] | undefined): void {
  parser.command(
    `${command.name.split(" ").at(-1)} ${command.operands}`.trim(),
    command.summary,
    (own) => {
      for (const [name, describe] of Object.entries(command.explains))
        own.positional(name, { type: "string", describe });
      for (const [words, effect] of command.examples)
        own.example(`$0 ${command.name} ${words}`.trim(), effect);
      return own.options(command.flags);
    },
    (parsed) => {
      const operands = Object.keys(command.explains).flatMap((name) => restoreDashes(parsed[name]) ?? []);
      const flags = Object.keys(command.flags).map((name) => [name, restoreDashes(parsed[name])]);
      return command.run(operands as string[], Object.fromEntries(flags), program);
    },
  );
}

/** Parses a command line and runs its command. */
export async function dispatch(commands: readonly Command[], given: readonly string[]): Promise<void> {
  const all = given[0] === "help" ? [...given.slice(1), "--help"] : given;
  const command = findCommand(commands, all);
  const end = command?.takesProgram && all.includes("--") ? all.indexOf("--") : all.length;
  const words = all.slice(0, end);
  if (command) checkFlags(command, words);
  const wantsHelp = words.some((word) => word === "--help" || word === "-h" || word === "help");
  const parser = yargs(words.map((word) => (word === "-" ? dash : word)))
    .scriptName("cachesmith")
    .usage(
      "$0 <command>\n\nGenerates low-power CPU caches in Verilog, checks them against a golden model, and prices their energy.",
    )
    .parserConfiguration({
      "boolean-negation": false,
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    })
    .detectLocale(false)
    .strict()
    .example("$0 run l2-vsl gcc", "A preset on a bundled trace")
    .epilogue(
      "Exit status: 0 done, 1 RTL and model differ, 2 bad input or usage, 3 a tool is missing or failed.",
    )
    .version(JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version)
    .alias("help", "h")
    // yargs lays out the help of every command that it runs, which is slow unless nothing is wrapped.
    .wrap(wantsHelp ? Math.min(110, process.stdout.columns || 110) : null)
    .exitProcess(false)
    .fail((message, error) => {
      if (!message) throw error;
      const reason = message.startsWith("Not enough non-option")
        ? `${command?.name} needs ${command?.operands}`
        : message
            .replace(/^Not enough arguments following: (.*)/, "--$1 needs a value")
            .replace(/\0dash|\\u0000dash/g, "-");
      throw usageError(reason, command);
    });
  const program = end < all.length ? all.slice(end + 1) : undefined;
  for (const [word, group] of groupsOf(command ? [command] : commands)) {
    const addAll = (to: Argv): void => {
      for (const each of group) addCommand(to, each, program);
    };
    if (group[0].name === word) addAll(parser);
    else
      parser.command(
        `${word} <command>`,
        group.length === 1 ? group[0].summary : `Work with ${word}s: ${lastWords(group).join(", ")}`,
        (own) => {
          for (const { name, examples } of group) own.example(`$0 ${name} ${examples[0][0]}`, examples[0][1]);
          addAll(own);
        },
      );
  }
  await parser.parseAsync();
}
