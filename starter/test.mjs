// Run it with: node --test test.mjs
import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const { run, verify } = await import("cachesmith");
const cache = fileURLToPath(new URL("cache.yaml", import.meta.url));

// A case worked out from the rule catches a misreading that the model and the Verilog share.
test("a full set gives up the way after the one that was used last", async () => {
  // Lines 0 to 3 fill the one set. After the hit on 1, line 4 replaces 2, so 0 hits and 2 misses.
  const records = [0, 1, 2, 3, 1, 4, 0, 2].map((line) => ({ op: "read", address: 32 * line }));
  const { counts } = await run(cache, records, { set: ["size=128", "ways=4", "lineBytes=32"] });
  assert.equal(counts.misses, 6);
  assert.equal(counts.myPolicyVictims, 2);
});

test("the Verilog passes lint and agrees with the model", async () => {
  const { checks } = await verify(cache, { accesses: 2000 });
  assert.deepEqual(
    checks.filter(({ passed }) => !passed),
    [],
  );
});
