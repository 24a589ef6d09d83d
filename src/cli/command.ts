import type { InferredOptionTypes, Options } from "yargs";

export type Flags = Record<string, Options>;

/** A command's file holds its help and flags. For a quick start, it imports all else only in `run`. */
export interface Command<Own extends Flags = Flags> {
  /** One word, or two for a command of a group: "trace info". */
  name: string;
  /** In yargs's notation: "<config> <trace>". */
  operands: string;
  summary: string;
  /** What each operand is, by its name. */
  explains: Record<string, string>;
  /** Whether the words after `--` are a program, which `run` gets as they stand. */
  takesProgram?: boolean;
  flags: Own;
  /** Each is the words after the command's name, and what they do. */
  examples: [string, string][];
  run(operands: string[], flags: InferredOptionTypes<Own>, program?: string[]): Promise<void>;
}

export function defineCommand<const Own extends Flags>(command: Command<Own>): Command {
  return command as unknown as Command;
}
