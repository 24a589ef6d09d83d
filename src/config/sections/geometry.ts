import { byteSize, formatBytes } from "../../common/bytes.js";
import { oneOf, wholeNumber } from "../../common/fields.js";
import { isPowerOfTwo, powersAround } from "../../common/numbers.js";
import { listOf } from "../../common/wording.js";
import type { CoreConfig, Problem } from "../../contracts/config.js";

const maxBytes = 2 ** 30;
/** The model and both simulators keep state for every line. */
const maxLines = 2 ** 22;

export const geometryKeys = {
  size: byteSize(maxBytes, "512KiB").describe(
    "Capacity, in bytes or with a unit. It must make the number of sets a power of two.",
  ),
  ways: wholeNumber(1, 32).describe("Associativity. It need not be a power of two."),
  lineBytes: byteSize(512, "64").describe("Bytes in a line, a power of two."),
  wordBytes: byteSize(512, "8")
    .optional()
    .describe("Width of the request port, a power of two up to lineBytes. By default 8, or a shorter line."),
  addressBits: wholeNumber(1, 64).default(48).describe("Width of a byte address."),
  banks: wholeNumber(1, 64)
    .optional()
    .describe("SRAM instances in a way, a power of two. By default 1, or the number that a technique needs."),
  dataBytes: byteSize(512, "8")
    .optional()
    .describe("Width of a data SRAM's row, a power of two from wordBytes to lineBytes. By default a line."),
  stateIn: oneOf("flops", "sram")
    .default("flops")
    .describe("Where the valid, dirty and recency bits and a directory are kept, as far as timing allows."),
};

export function* geometryProblems(config: CoreConfig): Iterable<Problem> {
  const { size, ways, lineBytes, wordBytes, addressBits, banks = 1, dataBytes = lineBytes } = config;
  for (const [key, value] of Object.entries({ lineBytes, wordBytes, banks, dataBytes })) {
    if (!isPowerOfTwo(value)) {
      yield {
        key,
        reason: `must be a power of two, such as ${listOf(powersAround(value), "or")}, not ${value}.`,
      };
    }
  }
  if (wordBytes > lineBytes) {
    yield { key: "wordBytes", reason: `must be at most lineBytes (${lineBytes}), not ${wordBytes}.` };
  }
  if (dataBytes < wordBytes || dataBytes > lineBytes) {
    yield {
      key: "dataBytes",
      reason: `must be from wordBytes (${wordBytes}) to lineBytes (${lineBytes}), not ${dataBytes}.`,
    };
  }
  const sets = size / (ways * lineBytes);
  if (!isPowerOfTwo(sets)) {
    const sizes = powersAround(sets)
      .map((count) => count * ways * lineBytes)
      .filter((bytes) => bytes <= maxBytes);
    yield {
      key: "size",
      reason:
        `${formatBytes(size)} in ${ways}-way sets of ${lineBytes}-byte lines is ${Number(sets.toFixed(3))} sets, ` +
        `which is not a power of two. Use ${listOf(sizes.map(formatBytes), "or")}.`,
    };
  }
  if (sets * ways > maxLines) {
    yield {
      key: "size",
      reason: `${sets * ways} lines are more than the ${maxLines} that are built. Lower size or raise lineBytes.`,
    };
  }
  if (banks > sets) {
    yield {
      key: "banks",
      reason: `${banks} banks need at least ${banks} sets, and this cache has ${sets}. Raise size to ${formatBytes(banks * ways * lineBytes)}, or lower banks.`,
    };
  }
  const untaggedBits = Math.log2(sets * lineBytes);
  if (addressBits <= untaggedBits) {
    yield {
      key: "addressBits",
      reason: `index and offset take ${untaggedBits} bits, so ${addressBits} leave none for the tag. Use at least ${untaggedBits + 1}.`,
    };
  }
}
