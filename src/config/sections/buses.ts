import { byteSize, isPowerOfTwo } from "../bytes.js";
import { flag, oneOf, type Problem } from "../fields.js";
import type { ResolvedConfig } from "../schema.js";

/** The limits of AXI4. */
export const widestBusBytes = 128;
const longestBurst = 256;

export const busKeys = {
  cpuPort: oneOf("native", "axi4-lite").default("native").describe("The protocol of requests and responses."),
  memoryPort: oneOf("native", "axi4").default("native").describe("The protocol toward memory."),
  busBytes: byteSize(widestBusBytes, "16")
    .optional()
    .describe(
      "Width of the AXI4 data bus. A longer line is a burst. By default a line, or 128 if that is less.",
    ),
  controlPort: flag()
    .default(false)
    .describe(
      "Registers for flush, clean, invalidate, the mode and event counters, in place of the flush and mode pins.",
    ),
};

export function* busProblems(config: ResolvedConfig): Iterable<Problem> {
  const { cpuPort, memoryPort, busBytes, lineBytes, wordBytes } = config;
  if (cpuPort === "axi4-lite" && wordBytes !== 4 && wordBytes !== 8) {
    yield {
      key: "cpuPort",
      reason: `AXI4-Lite is 32 or 64 bits wide, so wordBytes must be 4 or 8, not ${wordBytes}.`,
    };
  }
  if (busBytes === undefined) return;
  if (memoryPort === "native" && busBytes !== lineBytes) {
    yield {
      key: "busBytes",
      reason: "the native memory port is a line wide. Set memoryPort to axi4, or remove busBytes.",
    };
  }
  const narrowest = Math.ceil(lineBytes / longestBurst);
  if (!isPowerOfTwo(busBytes) || busBytes > lineBytes || busBytes < narrowest) {
    const widest = Math.min(lineBytes, widestBusBytes);
    yield {
      key: "busBytes",
      reason: `must be a power of two from ${narrowest} to ${widest} for these lines, not ${busBytes}.`,
    };
  }
}
