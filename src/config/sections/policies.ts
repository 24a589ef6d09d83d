import { byteSize } from "../../common/bytes.js";
import { flag, oneOf, wholeNumber } from "../../common/fields.js";

export const policyKeys = {
  writePolicy: oneOf("write-back", "write-through")
    .default("write-back")
    .describe("Whether a write reaches memory when its line leaves, or at once."),
  writeAllocate: flag().default(true).describe("Whether a write that misses brings its line in."),
  hitCycles: wholeNumber(1, 1024)
    .default(1)
    .describe("Cycles that an array read takes. At 1, read hits go through at one a cycle."),
  busBytes: byteSize(128, "16")
    .optional()
    .describe(
      "Width of the data bus to memory. A longer line is a burst. By default a line, or the widest that the bus has.",
    ),
};
