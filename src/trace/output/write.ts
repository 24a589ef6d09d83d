import {
  createWriteStream,
  fstatSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { onExit } from "signal-exit";
import { InputError } from "../../errors.js";
import type { Batch } from "../batch.js";
import type { Bytes } from "../input/bytes.js";
import { encodeBinary, encodeNative } from "./encode.js";

const encoders = { native: encodeNative, binary: encodeBinary };
export type OutputFormat = keyof typeof encoders;

type Content = Bytes | readonly Buffer[];

export function outputFormat(path: string, asked?: OutputFormat): OutputFormat {
  if (asked === undefined) return /\.(cst|bin)(\.gz)?$/i.test(path) ? "binary" : "native";
  if (Object.hasOwn(encoders, asked)) return asked;
  throw new InputError(`--to must be native or binary, not "${asked}".`);
}

function statOf(path: string): Stats | undefined {
  try {
    return path === "-" ? fstatSync(0) : statSync(path);
  } catch {
    return undefined;
  }
}

export async function writeTrace(
  path: string,
  format: OutputFormat,
  batches: AsyncIterable<Batch>,
  inputs: readonly string[],
): Promise<void> {
  if (path === "-" && format === "binary" && process.stdout.isTTY) {
    throw new InputError(
      "The binary format is not for a terminal. Name a file, or redirect standard output.",
    );
  }
  await writeBytes(path, encoders[format](batches), inputs);
}

/** Writes to a file, or with `-` to standard output. A file appears whole or not at all. */
export async function writeBytes(path: string, bytes: Content, inputs: readonly string[]): Promise<void> {
  const existing = checkOutput(path, inputs);
  try {
    if (path === "-") await pipeline(bytes, process.stdout, { end: false });
    else if (existing && !existing.isFile()) await pour(bytes, path, createWriteStream(path));
    else await replace(bytes, path, existing);
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (path === "-" && code === "EPIPE") return;
    throw syscall ? new InputError(`${path} cannot be written (${message.split(",")[0]}).`) : error;
  }
}

/** Refuses an output that cannot be right. Gives what is there already, if anything. */
export function checkOutput(path: string, inputs: readonly string[]): Stats | undefined {
  const existing = path === "-" ? undefined : statOf(path);
  if (path === "" || existing?.isDirectory())
    throw new InputError(`"${path}" is no file. Name a file to write.`);
  if (/\.(xz|zstd?|bz2|zip)$/i.test(path)) {
    throw new InputError(
      `${path}: only gzip is written. End the name in .gz, or give - and pipe the trace on.`,
    );
  }
  const isOutput = (input?: Stats): boolean => input?.ino === existing?.ino && input?.dev === existing?.dev;
  if (existing?.isFile() && inputs.map(statOf).some(isOutput)) {
    throw new InputError(`${path} is also an input, and would be lost. Write to another file.`);
  }
  return existing;
}

function pour(bytes: Content, path: string, sink: Writable): Promise<void> {
  return /\.gz$/i.test(path) ? pipeline(bytes, createGzip({ level: 9 }), sink) : pipeline(bytes, sink);
}

async function replace(bytes: Content, path: string, existing: Stats | undefined): Promise<void> {
  const target = existing ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.part`;
  const discard = (): void => rmSync(draft, { force: true });
  const fd = openSync(draft, "wx", existing?.mode);
  const forget = onExit(discard);
  try {
    await pour(bytes, path, createWriteStream(draft, { fd }));
    renameSync(draft, target);
  } finally {
    forget();
    discard();
  }
}
