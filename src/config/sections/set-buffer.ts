import { oneOf, type Problem } from "../fields.js";
import type { ResolvedConfig } from "../schema.js";
import { setsOf } from "./geometry.js";

/** The LAB bits are one Verilog vector, and this is the longest that every tool must take. */
const maxSets = 65536;

export const setBufferKeys = {
  setBuffer: oneOf("none", "write-through", "write-back")
    .default("none")
    .describe(
      "Answers from the last set read. A write hit reaches the data array at once, or when it is drained.",
    ),
};

export function* setBufferProblems(config: ResolvedConfig): Iterable<Problem> {
  if (config.setBuffer !== "none" && setsOf(config) > maxSets) {
    yield {
      key: "setBuffer",
      reason: `is built for up to ${maxSets} sets, and this cache has ${setsOf(config)}. Lower size, or raise ways or lineBytes.`,
    };
  }
}
