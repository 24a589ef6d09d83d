import type { Design } from "../src/config/design.js";
import type { DataKind } from "../src/result/power-result.js";
import { memoized } from "./memo.js";

/** The bits that can be 1 in each four bytes of memory. */
const keptBits: Record<DataKind, string> = {
  random: "ffffffff",
  zeros: "00000000",
  "small-integers": "000000ff",
};

/** The data of a co-simulation. Traces carry none. */
export interface Values {
  /** What main memory holds at first, in the line at this byte address. */
  initialLine(address: bigint): bigint;
  /** The word that the next write stores, at this byte offset in its line. */
  nextWord(offset: bigint): bigint;
}

/** Spreads every bit of a 32-bit number over all the others. The constants are MurmurHash3's. */
export function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** Makes values of a fixed size, each a function of its key. */
function noise(bytes: number): (key: number) => bigint {
  if (bytes <= 4) return (key) => BigInt(mix(key) >>> (32 - 8 * bytes));
  const buffer = Buffer.alloc(bytes);
  return (key) => {
    for (let at = 0; at < buffer.length; at += 4)
      buffer.writeUInt32BE(mix(key + Math.imul(at, 0x9e3779b1)), at);
    return bytes === 8 ? buffer.readBigUInt64BE() : BigInt(`0x${buffer.toString("hex")}`);
  };
}

/** Random bits, of which the kind of data keeps some. They are the same for the same seed. */
export function makeValues(
  kind: DataKind,
  { lineBytes, wordBytes }: Pick<Design, "lineBytes" | "wordBytes">,
  seed: number,
): Values {
  const line = noise(lineBytes);
  const word = noise(wordBytes);
  const memoryKey = mix(2 * seed + 1);
  const writeKey = mix(2 * seed + 2);
  const kept = BigInt(`0x${keptBits[kind].repeat(Math.ceil(lineBytes / 4))}`);
  let writes = 0;
  return {
    initialLine: memoized(
      (address) => kept & line(mix(mix(memoryKey ^ Number(address >> 32n)) ^ Number(address & 0xffffffffn))),
    ),
    nextWord: (offset) => (kept >> (8n * offset)) & word(mix(writeKey + writes++)),
  };
}
