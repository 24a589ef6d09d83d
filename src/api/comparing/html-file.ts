import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { systemReason } from "../../config/text-file.js";
import { quoteValue } from "../../config/wording.js";
import { InputError } from "../../errors.js";

function writing(path: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${path} cannot be written: ${systemReason(error)}. Choose another --html.`);
  }
}

/** Fails before the long work, and keeps a slip such as `--html app.trace` from destroying an input. */
export function checkHtmlFile(path: string): void {
  writing(path, () => {
    const found = statSync(path, { throwIfNoEntry: false });
    const holdsOther = found && (found.isDirectory() || (found.size > 0 && !/\.html?$/i.test(path)));
    if (holdsOther || path === "" || path === "-" || path.endsWith("/"))
      throw new InputError(`--html must be a new file or an .html file, not ${quoteValue(path)}.`);
    let nearest = resolve(path);
    while (!existsSync(nearest)) nearest = dirname(nearest);
    accessSync(nearest, constants.W_OK);
  });
}

export function writeHtmlFile(path: string, page: string): void {
  writing(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, page);
  });
}
