// A user's program. It is compiled and run beside the installed package, with no other types at hand.
import {
  type CacheConfig,
  convertTrace,
  defineCache,
  InputError,
  type Result,
  run,
  traceInfo,
} from "cachesmith";

const cache: CacheConfig = defineCache({
  size: "1KiB",
  ways: 2,
  lineBytes: 32,
  lookup: { kind: "parallel" },
});
const result: Result = await run(cache, "gcc-l1", { limit: 200 });

await convertTrace("gcc-l1", "copy.cst", { limit: 1000 });
const copy = await traceInfo("copy.cst");
const ofCopy = await run(cache, "copy.cst", { limit: 200 });

// @ts-expect-error: ways is a number
const refusal = await run({ ...cache, ways: "two" }, "gcc-l1").catch(
  (error) => error instanceof InputError && error.message,
);
// @ts-expect-error: results have types too
result.counts.mises;

const innerFile = "cachesmith/dist/src/common/errors.js";

console.log(
  JSON.stringify({
    accesses: result.counts.accesses,
    misses: result.counts.misses,
    missesOfCopy: ofCopy.counts.misses,
    copiedFormat: copy.trace.format,
    refusal,
    schema: import.meta.resolve("cachesmith/config.schema.json"),
    innards: await import(innerFile).catch((error) => error.code),
  }),
);
