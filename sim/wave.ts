import { closeSync, constants, mkdirSync, openSync } from "node:fs";
import { Socket } from "node:net";
import { join, parse } from "node:path";
import { execa } from "execa";
import { InputError, ToolError } from "../src/common/errors.js";
import { kinds } from "../src/files/kinds.js";
import { claimFile, type Output } from "../src/files/output.js";
import type { SimulatorName } from "./simulator.js";

/** The first simulator writes the file that was asked for. Another puts its own name before the ending. */
export function claimWaves(wanted: string, simulators: readonly SimulatorName[]): Output[] {
  const { ext } = parse(wanted);
  if (ext.toLowerCase() === ".fst") {
    throw new InputError(
      `Waveforms are written as VCD, so ${wanted} would be misnamed. End its name in .vcd.`,
    );
  }
  // A device, or a pipe from the shell, has no room for a file beside it.
  const isDevice = /^\/dev\/(fd\/)?[^/]+$/.test(wanted);
  const stem = wanted.slice(0, wanted.length - ext.length);
  return simulators.map((name, index) =>
    claimFile(
      "--wave",
      index === 0 ? wanted : isDevice ? "/dev/null" : `${stem}.${name}${ext}`,
      kinds.waveform,
    ),
  );
}

export interface WavePipe {
  /** The simulator's working folder. */
  cwd: string;
  /** Call it when the simulator has ended. It rejects if the waveform could not be written. */
  close(): Promise<void>;
}

/**
 * Makes a working folder whose wave.vcd is a pipe to `output`. A simulator that wrote the file itself would
 * leave it cut off if it were stopped, and Icarus would not even tell of a full disk.
 */
export async function pipeWave(output: Output, cwd: string, onFailure: () => void): Promise<WavePipe> {
  const path = join(cwd, "wave.vcd");
  mkdirSync(cwd);
  await execa("mkfifo", [path]).catch((error) => Promise.reject(new ToolError(error.shortMessage)));
  const reader = new Socket({
    fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
    writable: false,
  });
  // Without a writer, the pipe would seem to have ended before the simulator opens it.
  const keeper = openSync(path, "w");
  const written = output.write(reader).finally(() => reader.destroy());
  written.catch(onFailure);
  return {
    cwd,
    close() {
      closeSync(keeper);
      return written;
    },
  };
}
