import { expect, test } from "vitest";
import { H, K, mark, play, w } from "../../test/golden/small-cache.js";
import { has } from "../../test/support/registered.js";

test.runIf(has(["axi4"]))(
  "a set sleeps while a command that found nothing waits for the write buffer",
  () => {
    const levels = { count: 2, directory: "none", wakeCycles: K, controller: false };
    const keys = { levels, writeBuffer: 1, writeAllocate: false, memoryPort: "axi4", busBytes: 1 };
    const steps = [{ kind: "mode", mode: 2, gap: 0 }, mark, w(0), { kind: "flush", address: 64n, gap: 0 }];
    // The store's sixteen beats outlast the command's lookups. Each of the two wakes the set, and looks in it.
    expect(play(keys, steps).arrays.tag_b1_w0.awakeRowCycles).toBe(2 * (K + H + 1));
  },
);
