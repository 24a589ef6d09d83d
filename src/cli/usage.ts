import { InputError } from "../common/errors.js";
import { listOf, nearest } from "../common/wording.js";
import type { Command } from "./command.js";

const builtInFlags = ["--help", "-h", "--version"];

export function usageError(reason: string, command?: Command): InputError {
  const sentence = reason.replace(/\s+/g, " ").replace(/(?<![.?])$/, ".");
  return new InputError(`${sentence} See: cachesmith ${command ? `${command.name} ` : ""}--help`);
}

/** The commands by their first word. */
export function groupsOf(commands: readonly Command[]): Map<string, Command[]> {
  const firstWord = ({ name }: Command): string => name.split(" ")[0];
  return new Map(
    commands.map(firstWord).map((word) => [word, commands.filter((each) => firstWord(each) === word)]),
  );
}

export function lastWords(group: readonly Command[]): string[] {
  return group.map(({ name }) => name.slice(name.indexOf(" ") + 1));
}

/** The command that the first words name. There is none where only help or the version is asked for. */
export function findCommand(
  commands: readonly Command[],
  [word, second]: readonly string[],
): Command | undefined {
  const command = commands.find(({ name }) => name === word || name === `${word} ${second}`);
  if (command || builtInFlags.includes(word)) return command;
  const groups = groupsOf(commands);
  const group = groups.get(word);
  if (group) {
    if (builtInFlags.includes(second)) return undefined;
    throw usageError(
      `Follow ${word} with ${listOf(lastWords(group), "or")}${second ? `, not "${second}"` : ""}.`,
    );
  }
  const names = [...groups.keys()];
  const meant = word && nearest(word, names);
  if (meant) throw usageError(`There is no command "${word}". Did you mean ${meant}?`);
  throw usageError(`Start with a command${word ? `, not "${word}"` : ""}: ${listOf(names, "or")}.`);
}

/** Refuses what yargs would misread in silence or blame on the operands: unknown, repeated and misused flags. */
export function checkFlags(command: Command, words: readonly string[]): void {
  const seen = new Set<string>();
  for (const word of words) {
    if (!/^-[^\d.]/.test(word) || builtInFlags.includes(word)) continue;
    if (word === "--")
      throw usageError("-- is not needed. Write a file whose name starts with a dash as ./-name.", command);
    const [flag, value] = word.split("=");
    const name = flag.slice(2);
    if (!flag.startsWith("--") || !Object.hasOwn(command.flags, name)) {
      const meant = nearest(flag, Object.keys(command.flags));
      const otherwise = command.takesProgram ? " Put -- before the program." : "";
      throw usageError(
        `${command.name} has no flag ${flag}.${meant ? ` Did you mean --${meant}?` : otherwise}`,
        command,
      );
    }
    const { type, array } = command.flags[name];
    if (type === "boolean" && value !== undefined) throw usageError(`${flag} takes no value.`, command);
    if (seen.has(name) && !array && type !== "boolean") throw usageError(`${flag} is given twice.`, command);
    seen.add(name);
  }
}
