import { Readable } from "node:stream";
import type { Design } from "../../src/config/design.js";
import { type AccessOptions, toAccesses } from "../../src/trace/accesses.js";
import type { Batch } from "../../src/trace/batch.js";
import { readTrace, type Trace } from "../../src/trace/open.js";

/** A trace named "trace" whose bytes arrive in these chunks. */
export function traceOf(...chunks: (string | Uint8Array)[]): Promise<Trace> {
  return readTrace({ name: "trace", open: () => Readable.from(chunks.map((chunk) => Buffer.from(chunk))) });
}

/** The accesses of a trace in the native format. Unlike a file's, they can be read any number of times. */
export function accessesOf(text: string, design: Design, options?: AccessOptions): AsyncIterable<Batch> {
  return {
    async *[Symbol.asyncIterator]() {
      yield* toAccesses(await traceOf(text), design, options);
    },
  };
}
