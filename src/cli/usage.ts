import { listOf, nearest } from "../config/wording.js";
import { InputError } from "../errors.js";
import type { Command } from "./command.js";

const builtInFlags = ["--help", "-h", "--version"];

export function usageError(reason: string, command?: Command): InputError {
  const sentence = reason.replace(/\s+/g, " ").replace(/(?<![.?])$/, ".");
  return new InputError(`${sentence} See: cachesmith ${command ? `${command.name} ` : ""}--help`);
}

/** The command that the first word names. There is none where only help or the version is asked for. */
export function findCommand(commands: readonly Command[], [word]: readonly string[]): Command | undefined {
  const command = commands.find(({ name }) => name === word);
  if (command || builtInFlags.includes(word)) return command;
  const names = commands.map(({ name }) => name);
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
      throw usageError(
        `${command.name} has no flag ${flag}.${meant ? ` Did you mean --${meant}?` : ""}`,
        command,
      );
    }
    const { type, array } = command.flags[name];
    if (type === "boolean" && value !== undefined) throw usageError(`${flag} takes no value.`, command);
    if (seen.has(name) && !array && type !== "boolean") throw usageError(`${flag} is given twice.`, command);
    seen.add(name);
  }
}
