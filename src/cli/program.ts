import { type Extra, extraNames, type Program, type TraceSource } from "../api/options.js";
import type { Command } from "./command.js";
import { numberFlag, textFlag } from "./flags.js";
import { usageError } from "./usage.js";

export const withFlag = {
  with: {
    type: "string",
    array: true,
    nargs: 1,
    describe: `Also record these, with commas between them: ${extraNames.join(", ")}`,
  },
} as const;

/** For a command that takes `-- PROGRAM` in place of a trace. */
export const programFlags = {
  skip: numberFlag("skip", "With a program: leave out this many instructions at its start"),
  through: textFlag("With a program: a first-level cache to put in front"),
  "fetch-through": textFlag("With a program: a separate first-level cache for fetches"),
  ...withFlag,
} as const;

interface Parsed {
  skip?: number;
  through?: string;
  "fetch-through"?: string;
  with?: string[];
}

/** The library checks the names. */
export function extrasOf(flags: Pick<Parsed, "with">): Extra[] | undefined {
  return flags.with?.flatMap((list) => list.split(",") as Extra[]);
}

/** The program that follows `--`, if one does. */
export function programOf(command: Command, words: string[] | undefined, flags: Parsed): Program | undefined {
  if (words?.length === 0) throw usageError("Name the program after --, as in: -- ls -l", command);
  const { skip, through, "fetch-through": fetchThrough } = flags;
  if (words) return { command: words, skip, through, fetchThrough, with: extrasOf(flags) };
  const stray = Object.keys(programFlags).find((name) => flags[name as keyof Parsed] !== undefined);
  if (stray === undefined) return undefined;
  throw usageError(`--${stray} is for a program after --. For a file, see the trace commands.`, command);
}

/** The trace or the program, of which there has to be just one. */
export function sourceOf(
  command: Command,
  trace: string | undefined,
  program: Program | undefined,
): TraceSource {
  if (trace !== undefined && program)
    throw usageError(`${command.name} takes a trace or a program after --, but not both`, command);
  const source = trace ?? program;
  if (source !== undefined) return source;
  throw usageError(`${command.name} needs <config> <trace>, or <config> -- PROGRAM`, command);
}
