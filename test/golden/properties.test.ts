import assert from "node:assert/strict";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runModel } from "../../golden/run.js";
import { cases, configs, keysOf } from "../support/arbitraries.js";
import { has } from "../support/registered.js";
import { accessesOf } from "../support/traces.js";
import { InspectedPredictor } from "./invariants.js";
import { designOf, FlatMemory, predictorOf, stepsOf } from "./support.js";

describe("for any cache and trace", { timeout: 60_000 }, () => {
  it("no read is stale, no line is lost or held twice, and the directory and LAB bits are exact", async () => {
    const strobePatterns = fc.array(fc.oneof(fc.constantFrom(-1n, -1n, 0n), fc.bigInt(0n, 2n ** 64n)), {
      minLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(cases(), strobePatterns, fc.nat(), async ({ config, trace }, patterns, seed) => {
        const design = designOf(config);
        const [memory, flat] = [new FlatMemory(design.lineBytes), new FlatMemory(design.lineBytes)];
        const predictor = new InspectedPredictor(design, { stall: 0.3, seed, memory });
        const dropsLines = config.levels?.directory === "none";
        let before = new Set<bigint>();
        for (const [index, step] of (await stepsOf(trace, design)).entries()) {
          if (step.kind === "access") step.strobes &= patterns[index % patterns.length];
          const { data, outcome } = predictor.step(step);
          const { held, labZero, buffered } = predictor.checkState();
          if (step.kind === "access") {
            const offset = step.address % BigInt(design.lineBytes);
            const line = step.address - offset;
            if (step.write) flat.write(line, step.data << (8n * offset), step.strobes << offset);
            else
              assert.equal(
                data,
                BigInt.asUintN(design.wordBits, flat.read(line) >> (8n * offset)),
                "a stale read",
              );
            if (outcome === "primary" && config.setBuffer)
              assert(buffered.has(line), "the LAB bit that is 0 is not that of the line that hit");
            else assert.equal(labZero, undefined, "a LAB bit stays 0");
            // The controller may have flushed lines just before this access.
            if (!dropsLines || !config.levels?.controller) {
              assert.equal(outcome !== "miss", before.has(line), "a line that is held is not found");
              const gone = [...before].filter((address) => !held.has(address));
              assert(gone.length <= (outcome === "primary" ? 0 : 1), "a line is lost");
              assert(held.has(line) || (step.write && outcome === "miss" && !config.writeAllocate));
            }
          }
          before = held;
          if (step.kind !== "access" || index % 7 !== seed % 7) continue;
          // A command for a line that is held, or for this one, which may not be.
          const line =
            [...held][index % (held.size + 1)] ?? step.address - (step.address % BigInt(design.lineBytes));
          const kind = (["flush", "clean", "invalidate"] as const)[index % 3];
          predictor.step({ kind, gap: 0, address: line });
          if (kind === "invalidate") flat.written.set(line, memory.read(line));
          assert.equal(memory.read(line), flat.read(line), "a line is not written back");
          before = predictor.checkState().held;
          if (kind !== "clean") held.delete(line);
          if (!dropsLines || !config.levels?.controller) expect(before).toEqual(held);
        }
        predictor.step({ kind: "flush", gap: 0 });
        expect(predictor.checkState()).toEqual({ held: new Set(), labZero: undefined, buffered: new Set() });
        for (const line of [...flat.written.keys(), ...memory.written.keys()]) {
          assert.equal(memory.read(line), flat.read(line), "memory is wrong after a flush");
        }
      }),
      { seed: 1, numRuns: 150, endOnFailure: true },
    );
  });

  it("runModel and the Predictor count alike after a warm-up, and every row-cycle once", async () => {
    // Records that come again soon are what runModel's fast path takes.
    const withRepeats = ({ config, trace }) => {
      const records = trace.split("\n").slice(0, 60);
      const echoes = records.flatMap((_, i) =>
        [0, 0, 1, 0, 2, 1, 1].map((back) => records[Math.max(0, i - back)]),
      );
      const isReference = (record, i) => i % 7 === 0 || /^[rwi] /.test(record);
      return { config, trace: echoes.filter(isReference).join("\n") };
    };
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(cases(), cases().map(withRepeats)),
        fc.nat(20),
        async ({ config, trace }, wanted) => {
          const design = designOf(config);
          const steps = await stepsOf(trace, design);
          const accesses = steps.filter(({ kind }) => kind === "access");
          const warmup = Math.min(wanted, accesses.length - 1);
          const predictor = predictorOf(design);
          for (const step of steps) {
            predictor.step(step);
            if (step === accesses[warmup - 1]) predictor.mark();
          }
          const activity = await runModel(design, accessesOf(trace, design, { warmup }));
          expect(activity).toEqual(predictor.mark());
          const { primaryHits, secondaryHits, sleepHits, misses } = activity.counts;
          expect(primaryHits + secondaryHits + sleepHits + misses).toBe(accesses.length - warmup);
          for (const { name, rows, awakeRowCycles, sleepRowCycles } of activity.arrays) {
            assert.equal(awakeRowCycles + sleepRowCycles, rows * activity.cycles);
            assert(awakeRowCycles >= 0 && sleepRowCycles >= 0);
            assert(sleepRowCycles === 0 || /_b[1-7]_/.test(name), `${name} sleeps`);
          }
        },
      ),
      { seed: 2, numRuns: 150, endOnFailure: true },
    );
  });

  it.runIf(has(["set-buffer", "variable-level"]))(
    "hits, misses and write-backs depend on neither the set buffer nor steering",
    async () => {
      // Both change the timing, and with it what a controller that counts cycles decides.
      const untimed = keysOf("variable-level").filter(({ levels }) => levels.controller.unit !== "cycles");
      await fc.assert(
        fc.asyncProperty(cases(configs(fc.option(untimed, { nil: {} }))), async ({ config, trace }) => {
          const countsWith = async (setBuffer: string, steer: boolean) => {
            const levels = config.levels && {
              ...config.levels,
              steer: steer && config.levels.directory === "vsl",
            };
            const design = designOf({ ...config, setBuffer, levels });
            const { counts } = await runModel(design, accessesOf(trace, design));
            const { primaryHits, secondaryHits, sleepHits, misses, writebacks, demotions } = counts;
            return { primaryHits, secondaryHits, sleepHits, misses, writebacks, demotions };
          };
          const expected = await countsWith("none", false);
          expect(await countsWith("write-through", false)).toEqual(expected);
          expect(await countsWith("none", true)).toEqual(expected);
          expect(await countsWith("write-back", true)).toEqual(expected);
        }),
        { seed: 3, numRuns: 100, endOnFailure: true },
      );
    },
  );
});
