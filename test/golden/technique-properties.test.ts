import assert from "node:assert/strict";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { Scheduler } from "../../golden/engine/scheduler.js";
import type { Step } from "../../golden/prediction.js";
import { Predictor } from "../../golden/predictor.js";
import { Profiler } from "../../golden/profile.js";
import { runModel } from "../../golden/run.js";
import type { Activity } from "../../src/contracts/activity.js";
import { Op } from "../../src/trace/batch.js";
import { anyConfigs, keysOf, runs, textOf } from "../support/arbitraries.js";
import { accessesOf } from "../support/traces.js";
import { InspectedPredictor } from "./invariants.js";
import { batchOf, designOf, FlatMemory, predictorOf, runRecords, stepsOf } from "./support.js";

/** SOAK=20 runs twenty times as many cases. */
const cases = (seed: number, count: number) => ({
  seed,
  numRuns: count * Number(process.env.SOAK ?? 1),
  endOnFailure: true,
});

/** What the processor may count on: a memory with no cache, but for the writes that an invalidate drops. */
class Oracle {
  readonly memory: FlatMemory;
  readonly flat: FlatMemory;

  constructor(private readonly design) {
    this.memory = new FlatMemory(design.lineBytes);
    this.flat = new FlatMemory(design.lineBytes);
  }

  check(step: Step, { data, failed }) {
    const { memory, flat, design } = this;
    if (step.kind === "mode" || step.kind === "push" || step.kind === "pop") return;
    const offset = (step.address ?? 0n) % BigInt(design.lineBytes);
    const lines =
      step.address === undefined
        ? [...flat.written.keys(), ...memory.written.keys()]
        : [step.address - offset];
    for (const line of lines) {
      if (step.kind === "invalidate") flat.written.set(line, memory.read(line));
      else if (step.kind !== "access") assert.equal(memory.read(line), flat.read(line), "a write is lost");
      else if (failed) assert.equal(data, 0n);
      else if (step.write) flat.write(line, step.data << (8n * offset), step.strobes << offset);
      else
        assert.equal(data, BigInt.asUintN(design.wordBits, flat.read(line) >> (8n * offset)), "a stale read");
    }
  }
}

describe("for any mix of techniques and buses", { timeout: 600_000 }, () => {
  it("no read is stale, no write is lost, no line is held twice and no low-power row is touched", async () => {
    await fc.assert(
      fc.asyncProperty(runs(), fc.nat(), async ({ config, records }, seed) => {
        const design = designOf(config);
        const { retention, resize, levels, lineBytes } = design.config;
        const oracle = new Oracle(design);
        const predictor = new InspectedPredictor(design, { stall: 0.3, seed, memory: oracle.memory });
        predictor.guardRows();
        const dropsLines = retention?.kind === "decay" || resize || levels?.directory === "none";
        const steps: Step[] = [...(await stepsOf(records, design)), { kind: "flush", gap: 0 }];
        let held = new Set<bigint>();
        for (const [index, step] of steps.entries()) {
          if (step.kind === "access") step.faulty = (index + seed) % 9 === 0;
          const prediction = predictor.step(step);
          oracle.check(step, prediction);
          const refilled = prediction.transfers.some(({ kind }) => kind === "read");
          const faulty = step.kind === "access" && step.faulty && design.config.memoryPort === "axi4";
          assert.equal(prediction.failed, refilled && faulty);
          if (step.kind === "access" && !dropsLines) {
            const line = step.address - (step.address % BigInt(lineBytes));
            assert.equal(prediction.outcome !== "miss", held.has(line), "a line that is held is not found");
          }
          held = predictor.checkState().held;
        }
        expect(held.size).toBe(0);
      }),
      cases(4, 150),
    );
  });

  it("runModel and the Predictor count alike after a mark, and every row-cycle once", async () => {
    await fc.assert(
      fc.asyncProperty(runs(), fc.nat(20), async ({ config, records }, wanted) => {
        const design = designOf(config);
        const warmup = Math.min(wanted, records.length - 1);
        const predictor = predictorOf(design);
        for (const [index, step] of (await stepsOf(records, design)).entries()) {
          if (index === warmup) predictor.mark();
          predictor.step(step);
        }
        const activity = await runRecords(design, records.toSpliced(warmup, 0, { op: Op.Mark, gap: 0 }));
        assert.deepEqual(activity, predictor.mark());
        const { primaryHits, secondaryHits, sleepHits, misses, accesses } = activity.counts;
        assert.equal(primaryHits + secondaryHits + sleepHits + misses, accesses);
        for (const { name, rows, awakeRowCycles, sleepRowCycles, offRowCycles } of activity.arrays) {
          assert.equal(awakeRowCycles + sleepRowCycles + offRowCycles, rows * activity.cycles);
          assert(Math.min(awakeRowCycles, sleepRowCycles, offRowCycles) >= 0, name);
        }
      }),
      cases(5, 250),
    );
  });

  it("no lookup but limited, no buffer or bus, and neither drowsy nor banks changes what misses", async () => {
    // A controller that counts cycles decides by the timing, which all of these change.
    const untimed = anyConfigs().filter(
      ({ lookup, levels, retention, resize }) =>
        lookup?.kind !== "limited" &&
        retention?.kind !== "decay" &&
        !resize &&
        levels?.controller?.unit !== "cycles",
    );
    await fc.assert(
      fc.asyncProperty(runs(untimed), async ({ config, records }) => {
        const { lookup, lineBuffer, retention, memoryPort, busBytes, cpuPort, controlPort, ...plain } =
          config;
        const trafficOf = async (keys: object, played: typeof records) => {
          const { counts } = await runRecords(designOf(keys), played);
          return [
            counts.primaryHits,
            counts.misses,
            counts.writebacks,
            counts.memoryReads,
            counts.memoryWrites,
          ];
        };
        const unswitched = records.filter(({ op }) => op !== Op.Push && op !== Op.Pop);
        expect(await trafficOf(config, records)).toEqual(await trafficOf(plain, unswitched));
      }),
      cases(6, 120),
    );
  });

  it("skipping the windows of idle time has the effect of making every change", async () => {
    const windowed = anyConfigs(keysOf("drowsy", "decay"));
    await fc.assert(
      fc.asyncProperty(runs(windowed, 25), async ({ config, records }) => {
        const design = designOf(config);
        const steps = await stepsOf(
          records.map((record) => ({ ...record, gap: 5 * record.gap })),
          design,
        );
        const play = () => {
          const memory = new FlatMemory(design.lineBytes);
          const predictor = new Predictor(design, { stall: 0, seed: 1, memory, toggles: true });
          return [steps.map((step) => predictor.step(step)), predictor.mark(), predictor.toggles()];
        };
        const skipping = play();
        vi.spyOn(Scheduler.prototype, "horizon").mockReturnValue(0);
        const stepping = play();
        vi.restoreAllMocks();
        assert.deepEqual(skipping, stepping);
      }),
      cases(7, 40),
    );
  });

  it("a profiler's laps add up to the run that it watches", async () => {
    const figures = ({ cycles, counts, arrays }: Activity) => [
      cycles,
      ...Object.values(counts),
      ...arrays.flatMap((array) => [
        array.reads,
        array.writes,
        array.bitsWritten,
        array.wakes,
        array.awakeRowCycles,
      ]),
    ];
    await fc.assert(
      fc.asyncProperty(runs(undefined, 40), async ({ config, records }) => {
        const design = designOf(config);
        const profiler = new Profiler(design);
        const laps: number[][] = [];
        profiler.play(batchOf(records), 0, records.length, (index, _set, way) => {
          assert(way >= 0 || (records[index].op === Op.Write && !design.config.writeAllocate));
          laps.push(figures(profiler.lap()));
        });
        const total = laps.reduce((sums, lap) => sums.map((sum, i) => sum + lap[i]), figures(profiler.lap()));
        assert.deepEqual(total, figures(await runModel(design, accessesOf(textOf(records), design))));
        assert.equal(profiler.cycles, total[0]);
      }),
      cases(8, 60),
    );
  });
});
