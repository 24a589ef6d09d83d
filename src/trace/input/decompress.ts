import { InputError } from "../../common/errors.js";
import { type Bytes, copies, hasMagic, peek } from "./bytes.js";
import { gunzip, type Unpack, UnpackFault, unxz, unzstd } from "./unpack.js";

const TAR_MAGIC = "ustar";
const TAR_MAGIC_OFFSET = 257;
const MAGIC_BYTES = 6;
/** Of padding, or of anything else that unpacks to nothing and so might never end. */
const MAX_IDLE_MIB = 16;

interface Packing {
  readonly name: string;
  /** Matches the first bytes, in hexadecimal. */
  readonly magic: RegExp;
  /** Absent for one that is known only so that the error can name it. */
  readonly unpack?: Unpack;
}

const packings: readonly Packing[] = [
  { name: "gzip", magic: /^1f8b(08|$)/, unpack: gunzip },
  { name: "xz", magic: /^fd377a585a00/, unpack: unxz },
  // pzstd starts with a frame that is to be skipped.
  { name: "zstd", magic: /^(28b52ffd|5.2a4d18)/, unpack: unzstd },
  { name: "bzip2", magic: /^425a683.(31|17)/ },
  { name: "lz4", magic: /^04224d18/ },
  { name: "zip", magic: /^504b0304/ },
  { name: "7z", magic: /^377abcaf271c/ },
];

/**
 * Undoes compression, which is known by its first bytes and not by the file's name.
 * `onOpen` gets the unpacked stream, which has to be ended to free its decoder.
 */
export async function decompress(
  bytes: Bytes,
  name: string,
  onOpen: (unpacked: AsyncGenerator) => void,
): Promise<Bytes> {
  const { head, whole } = await peek(bytes, MAGIC_BYTES);
  const packing = packings.find(({ magic }) => magic.test(head.toString("hex", 0, MAGIC_BYTES)));
  if (!packing) return refuseTar(whole, name);
  if (!packing.unpack) {
    throw new InputError(`${name} is packed with ${packing.name}. Unpack it first, or use gzip, xz or zstd.`);
  }
  const unpacked = unpackWith(packing.unpack, whole, name, packing.name);
  onOpen(unpacked);
  return refuseTar(unpacked, name);
}

async function refuseTar(bytes: Bytes, name: string): Promise<Bytes> {
  const { head, whole } = await peek(bytes, TAR_MAGIC_OFFSET + TAR_MAGIC.length);
  // Text can hold the magic by chance, but not the zeros that pad a member's name.
  if (hasMagic(head, TAR_MAGIC, TAR_MAGIC_OFFSET) && head.subarray(0, TAR_MAGIC_OFFSET).includes(0)) {
    throw new InputError(`${name} is a tar file. Extract the trace from it first (tar -xf).`);
  }
  return whole;
}

async function* unpackWith(
  unpack: Unpack,
  bytes: Bytes,
  name: string,
  packing: string,
): AsyncGenerator<Uint8Array> {
  let idleBytes = 0;
  const refusal = (fault: string): InputError =>
    new InputError(`${name}: the ${packing} data is ${fault}. Copy or compress the trace again.`);
  async function* watched(): Bytes {
    for await (const chunk of copies(bytes)) {
      if (idleBytes > MAX_IDLE_MIB << 20) throw refusal(`empty for more than ${MAX_IDLE_MIB} MiB`);
      idleBytes += chunk.length;
      yield chunk;
    }
  }
  try {
    for await (const chunk of unpack(watched())) {
      if (chunk.length > 0) idleBytes = 0;
      yield chunk;
    }
  } catch (error) {
    throw error instanceof UnpackFault ? refusal(error.message) : error;
  }
}
