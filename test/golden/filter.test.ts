import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MemoryFilter } from "../../golden/filter.js";
import { cases } from "../support/arbitraries.js";
import { accessesOf } from "../support/traces.js";
import { designOf, predict } from "./support.js";

async function filtered(config: object, trace: string) {
  const design = designOf(config);
  const sent: string[] = [];
  const filter = new MemoryFilter(design, (kind, high, low, size) =>
    sent.push(`${kind} ${((BigInt(high) << 32n) + BigInt(low)).toString(16)} ${size}`),
  );
  for await (const batch of accessesOf(trace, design)) {
    for (let i = 0; i < batch.count; i++) filter.play(batch, i);
  }
  return sent;
}

describe("the memory filter", () => {
  const oneLine = { size: 64, ways: 1, lineBytes: 64, addressBits: 64 };

  it("sends a write-back before the read that caused it", async () => {
    expect(await filtered(oneLine, "w fffffffffffffff4 4\nr ffffffffffffffc0\nr 180000044")).toEqual([
      "read ffffffffffffffc0 64",
      "writeback ffffffffffffffc0 64",
      "read 180000040 64",
    ]);
  });

  it("sends a store after its read, with its own bytes", async () => {
    const sent = await filtered({ ...oneLine, writePolicy: "write-through" }, "w 44 2");
    expect(sent).toEqual(["read 40 64", "store 44 2"]);
  });

  it("sends the lines that the Predictor does", { timeout: 60_000 }, async () => {
    await fc.assert(
      fc.asyncProperty(cases(), async ({ config, trace }) => {
        const transfers = (await predict(config, trace)).predictions.flatMap(({ transfers }) => transfers);
        const sent = await filtered(config, trace);
        expect(sent).toHaveLength(transfers.length);
        for (const wanted of ["read", "writeback"]) {
          expect(sent.filter((line) => line.startsWith(wanted))).toEqual(
            transfers
              .filter(({ kind }) => kind === wanted)
              .map(({ address }) => `${wanted} ${address.toString(16)} ${config.lineBytes}`),
          );
        }
      }),
      { seed: 4, numRuns: 30, endOnFailure: true },
    );
  });
});
