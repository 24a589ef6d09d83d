import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { onTestFinished } from "vitest";
import { cliPath } from "../support/cli.js";

/** Six designs, of which the three with short addresses fail. */
export const mixedSweep = `
base: {size: 4KiB, ways: 2, lineBytes: 64}
traces: [gcc, sort]
limit: 2000
vary:
  addressBits: [48, 20]
  ways: [1, 2, 4]
`;

/** Every file that a sweep wrote in a folder, but for the store. */
export function outputs(folder) {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(files.map(({ name }) => [name, readFileSync(join(folder, name), "utf8")]));
}

/** Starts a sweep, and resolves once its progress has said `words`. */
export async function startSweep(flags, words, options) {
  const child = execa(process.execPath, [cliPath, "sweep", ...flags], { reject: false, ...options });
  onTestFinished(() => void child.kill("SIGKILL"));
  let said = "";
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (chunk) => {
      said += chunk;
      if (said.includes(words)) resolve(undefined);
    });
    child.then(() => reject(new Error(`The sweep ended without "${words}": ${said}`)));
  });
  return { child };
}
