import { mkdir, symlink, writeFile } from "node:fs/promises";
import { dirname, join, parse, resolve } from "node:path";
import { InputError } from "../src/errors.js";
import type { SimulatorName } from "./simulator.js";

/** The first simulator writes the file that was asked for. Another puts its own name before the ending. */
export function wavePath(wanted: string, simulator: SimulatorName, first: boolean): string {
  const { dir, name, ext } = parse(wanted);
  if (ext.toLowerCase() === ".fst") {
    throw new InputError(
      `Waveforms are written as VCD, so ${wanted} would be misnamed. End its name in .vcd.`,
    );
  }
  return first ? wanted : join(dir, `${name}.${simulator}${ext}`);
}

/** Makes a working folder whose wave.vcd leads to `path`, so that no simulator has to spell that path. */
export async function linkWave(path: string, workingFolder: string): Promise<string> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, "");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot write the waveform to ${path} (${code}). Name a file in a writable folder.`);
  }
  await mkdir(workingFolder);
  await symlink(resolve(path), join(workingFolder, "wave.vcd"));
  return workingFolder;
}
