/** Prints a command's outcome: the document itself with --json, or else its report. */
export function print(flags: { json?: boolean }, document: unknown, report: () => string): void {
  process.stdout.write(`${flags.json ? JSON.stringify(document, null, 2) : report()}\n`);
}

export function tell(message: string): void {
  process.stderr.write(`${message}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}
