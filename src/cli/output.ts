let hasStatus = false;

/** Shows a line on the terminal until the next one, or until anything else is printed. */
export function showStatus(line: string): void {
  if (!hasStatus && line === "") return;
  process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  hasStatus = line !== "";
}

/** Prints a command's outcome: the document itself with --json, or else its report. */
export function print(flags: { json?: boolean }, document: unknown, report: () => string): void {
  showStatus("");
  process.stdout.write(`${flags.json ? JSON.stringify(document, null, 2) : report()}\n`);
}

export function tell(message: string): void {
  showStatus("");
  process.stderr.write(`${message}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}
