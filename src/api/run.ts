import type { ConfigSource } from "../config/load.js";
import type { Result } from "../result/result.js";
import { isWorthAThread, ReadingThread } from "../trace/thread/reading-thread.js";
import type { RunOptions } from "./options.js";

/** Runs the golden model on a trace: a file, "-" for standard input, or a bundled trace's name. */
export async function run(config: ConfigSource, trace: string, options: RunOptions = {}): Promise<Result> {
  // The thread comes before the imports, so that the two start-ups overlap.
  const accesses = options.limit && options.limit + (options.warmup ?? 0);
  const thread = isWorthAThread(trace, accesses) ? new ReadingThread() : undefined;
  try {
    const [{ loadCache }, { runCache }, { findSource }, { readTrace }] = await Promise.all([
      import("./cache.js"),
      import("./run-cache.js"),
      import("../trace/input/source.js"),
      import("../trace/open.js"),
    ]);
    const cache = await loadCache(config, options);
    return await runCache(cache, await readTrace(findSource(trace), options, thread), options);
  } finally {
    thread?.close();
  }
}
