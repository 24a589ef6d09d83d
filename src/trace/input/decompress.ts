import { pipeline } from "node:stream";
import { InputError } from "../../errors.js";
import { type Bytes, hasMagic, peek } from "./bytes.js";

const TAR_MAGIC = "ustar";
const TAR_MAGIC_OFFSET = 257;

interface Packing {
  readonly name: string;
  readonly magic: string;
  /** Absent for one that is known only so that the error can name it. */
  readonly unpack?: (bytes: Bytes, name: string) => Bytes;
}

const packings: readonly Packing[] = [
  { name: "gzip", magic: "\x1f\x8b", unpack: gunzip },
  { name: "xz", magic: "\xfd7zXZ\0" },
  { name: "zstd", magic: "\x28\xb5\x2f\xfd" },
  { name: "bzip2", magic: "BZh" },
  { name: "zip", magic: "PK\x03\x04" },
  { name: "7z", magic: "7z\xbc\xaf\x27\x1c" },
];

/** Undoes compression, which is known by its first bytes and not by the file's name. */
export async function decompress(bytes: Bytes, name: string): Promise<Bytes> {
  const { head, whole } = await peek(bytes, Math.max(...packings.map(({ magic }) => magic.length)));
  const packing = packings.find(({ magic }) => hasMagic(head, magic));
  if (!packing) return refuseTar(whole, name);
  if (!packing.unpack) {
    throw new InputError(`${name} is packed with ${packing.name}. Unpack it first, or use gzip.`);
  }
  return refuseTar(packing.unpack(whole, name), name);
}

async function refuseTar(bytes: Bytes, name: string): Promise<Bytes> {
  const { head, whole } = await peek(bytes, TAR_MAGIC_OFFSET + TAR_MAGIC.length);
  // Text can hold the magic by chance, but not the zeros that pad a member's name.
  if (hasMagic(head, TAR_MAGIC, TAR_MAGIC_OFFSET) && head.subarray(0, TAR_MAGIC_OFFSET).includes(0)) {
    throw new InputError(`${name} is a tar file. Extract the trace from it first (tar -xf).`);
  }
  return whole;
}

async function* gunzip(bytes: Bytes, name: string): Bytes {
  const { createGunzip } = await import("node:zlib");
  try {
    // A failure of either end also comes out of the iteration, so the callback has nothing to do.
    yield* pipeline(bytes, createGunzip({ chunkSize: 1 << 18 }), () => {});
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    const fault = code === "Z_BUF_ERROR" ? "cut off before its end" : `damaged (${message})`;
    throw new InputError(`${name}: the gzip data is ${fault}. Copy or compress the trace again.`);
  }
}
