import fc from "fast-check";
import { expect, it } from "vitest";
import { runModel } from "../../golden/run.js";
import { Op } from "../../src/trace/batch.js";
import { runs, textOf } from "../support/arbitraries.js";
import { accessesOf } from "../support/traces.js";
import { designOf, predictorOf, stepsOf } from "./support.js";

it("references that the model splits itself count as the splitter's accesses do", async () => {
  await fc.assert(
    fc.asyncProperty(runs(undefined, 25), async ({ config, records }) => {
      const design = designOf(config);
      const { lineBytes, addressBits } = design;
      // Far from the last address, and each again soon, which is what the fast path takes.
      const room = 1n << BigInt(addressBits - 2);
      const references = records
        .filter(({ op }) => op <= Op.Fetch)
        .map((record, i) => ({
          ...record,
          address: record.address % room,
          size: 1 + ((i * 7) % (2 * lineBytes)),
        }));
      fc.pre(references.length > 0 && room > 2 * lineBytes);
      const text = textOf(references.flatMap((record, i) => [record, record, references[i >> 1], record]));
      const predictor = predictorOf(design);
      for (const step of await stepsOf(text, design)) predictor.step(step);
      expect(await runModel(design, accessesOf(text, design, { takesUnsplit: true }))).toEqual(
        predictor.mark(),
      );
    }),
    { seed: 11, numRuns: 200, endOnFailure: true },
  );
});

const plain = { size: 1024, ways: 2, lineBytes: 64 };

it("a reference is let through whole, and may run over into the upper half of the address", async () => {
  const design = designOf(plain);
  const text = "w fffffffe 4\nw fffffffe 4\nr 100000000\nr 0\n";
  const sizes = [];
  for await (const { size } of accessesOf(text, design, { takesUnsplit: true })) sizes.push(size[0]);
  expect(sizes).toEqual([4]);
  const { counts } = await runModel(design, accessesOf(text, design, { takesUnsplit: true }));
  expect(counts).toMatchObject({ accesses: 6, misses: 3 });
});

it.each([
  [48, "r ffffffffffff 2", "needs 49 bits"],
  [48, "r 1000000000000", "needs 49 bits"],
  [32, "r ffffffff 2", "needs 33 bits"],
  [24, "r 1000000", "needs 25 bits"],
  [64, "r ffffffffffffffff 2", "more than 64"],
])("with %i address bits, %j is still refused", async (addressBits, line, cause) => {
  const design = designOf({ ...plain, addressBits });
  const accesses = accessesOf(`r 0\n${line}\n`, design, { takesUnsplit: true });
  await expect(runModel(design, accesses)).rejects.toThrow(new RegExp(`line 2: .*${cause}`));
});
