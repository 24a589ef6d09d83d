import { delimiter, join } from "node:path";
import { noteInput } from "./ledger.js";

/** Notes what is known of the files that a program reads: itself, its standard input and its arguments. */
export function noteProgram([program, ...words]: readonly string[]): void {
  if (program === undefined) return;
  noteInput(0);
  noteInput(program);
  if (!program.includes("/"))
    for (const folder of (process.env.PATH ?? "").split(delimiter)) noteInput(join(folder, program));
  // A file may be joined to an option, as in if=FILE, --in=FILE, -fFILE and @FILE.
  for (const word of words)
    for (const file of new Set([word, word.replace(/^[^=]*=/, ""), word.replace(/^(-\w|@)/, "")]))
      noteInput(file);
}
