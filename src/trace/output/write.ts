import { pipeline } from "node:stream";
import { createGzip } from "node:zlib";
import { InputError } from "../../common/errors.js";
import type { FileKind } from "../../files/kinds.js";
import { claimFile, claimStandardOutput } from "../../files/output.js";
import type { Batch } from "../batch.js";
import { MAGIC } from "../formats/binary-layout.js";
import type { Bytes } from "../input/bytes.js";
import { encodeBinary, encodeNative, WORDS } from "./encode.js";

const encoders = { native: encodeNative, binary: encodeBinary };
export type OutputFormat = keyof typeof encoders;

export function outputFormat(path: string, asked?: OutputFormat): OutputFormat {
  if (asked === undefined) return /\.(cst|bin)(\.gz)?$/i.test(path) ? "binary" : "native";
  if (Object.hasOwn(encoders, asked)) return asked;
  throw new InputError(`--to must be native or binary, not "${asked}".`);
}

const nativeRecord = new RegExp(
  String.raw`^((${Object.values(WORDS).join("|")})(\s+(0x)?[\da-f]+){0,2}|push\s+[\w+-]+)(\s+[a-z]+=\S+)*$`,
);

/** Only the two formats that are written count. A trace in any other may be someone's only original. */
const traceKind: FileKind = {
  name: "a trace in the native or the binary format",
  fits(head) {
    const lines = head.split("\n");
    // The last line may be cut short.
    if (lines.length > 1) lines.pop();
    const records = lines.map((line) => line.replace(/#.*/s, "").trim()).filter(Boolean);
    return head.startsWith(MAGIC) || (records.length > 0 && records.every((line) => nativeRecord.test(line)));
  },
};

async function* gzipped(bytes: Bytes): Bytes {
  // An error at either end reaches whoever reads the last stream.
  yield* pipeline(bytes, createGzip({ level: 9 }), () => {});
}

/** Claims a file, or with `-` standard output, and gives the function that writes a trace there. */
export function claimTrace(
  flag: string,
  path: string,
  format: OutputFormat,
): (batches: AsyncIterable<Batch>) => Promise<void> {
  if (path === "-" && format === "binary" && process.stdout.isTTY) {
    throw new InputError(
      "The binary format is not for a terminal. Name a file, or redirect standard output.",
    );
  }
  if (/\.(xz|zstd?|bz2|zip)$/i.test(path)) {
    throw new InputError(
      `${path}: only gzip is written. End the name in .gz, or give - and pipe the trace on.`,
    );
  }
  const output = path === "-" ? claimStandardOutput() : claimFile(flag, path, traceKind);
  return (batches) => {
    const bytes = encoders[format](batches);
    return output.write(/\.gz$/i.test(path) ? gzipped(bytes) : bytes);
  };
}
