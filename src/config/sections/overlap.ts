import { flag, wholeNumber } from "../../common/fields.js";
import type { CoreConfig, Problem } from "../../contracts/config.js";

export const overlapKeys = {
  writeBuffer: wholeNumber(0, 16)
    .default(0)
    .describe("Lines on their way to memory: write-backs and written-through stores, merged by line."),
  earlyRestart: flag()
    .default(false)
    .describe("Answers as soon as the word is known. The refill and any moves finish behind the response."),
  fastWrites: flag().default(false).describe("Write hits go through as read hits do, at one a cycle."),
  missesInFlight: wholeNumber(1, 16)
    .default(1)
    .describe("Above 1, hits are served under misses, and misses to one line share a refill."),
  idBits: wholeNumber(0, 16)
    .default(0)
    .describe("Width of req_id_i and resp_id_o. Above 0, responses may pass one another."),
};

export function* overlapProblems({ fastWrites, writePolicy, writeBuffer }: CoreConfig): Iterable<Problem> {
  if (fastWrites && writePolicy === "write-through" && writeBuffer === 0) {
    yield {
      key: "fastWrites",
      reason: "has no effect while every write waits for memory. Add a writeBuffer, or use write-back.",
    };
  }
}
