import { describe, expect, test } from "vitest";
import { randomAccesses } from "../../../sim/random-accesses.js";
import { estimateSwitching } from "../../../sim/switching/estimate.js";
import { measureSwitching } from "../../../sim/switching/measure.js";
import { pinWidths, signalToggles, withPinsLeftOut } from "../../../sim/switching/signals.js";
import { guardFiles } from "../../../src/files/ledger.js";
import { cornersOf, examplesOf } from "../../../src/samples/fixed.js";
import { has } from "../../support/registered.js";
import { designOf } from "../support.js";

const options = { data: "random", seed: 1 };

test("every pin of every sample and of its SRAMs has an estimate, of its width", async () => {
  const examples = Object.entries(examplesOf()).map(([name, keys]) => ({
    name,
    config: { size: "32KiB", ways: 4, lineBytes: 32, ...keys },
  }));
  for (const { name, config } of [...cornersOf(), ...examples]) {
    const design = designOf(config);
    const estimate = await estimateSwitching(design, randomAccesses(design, 10, 1), options);
    const pins = signalToggles(design, estimate).filter(({ kind }) => kind !== "state");
    expect(new Map(pins.map((pin) => [pin.name, pin.bits])), name).toEqual(pinWidths(design));
    expect(withPinsLeftOut(design, estimate), name).toEqual([]);
  }
});

describe("the estimate agrees with the Verilog", () => {
  const tiny = { size: 256, ways: 2, lineBytes: 16, wordBytes: 4, addressBits: 16 };
  const axi4 = { memoryPort: "axi4", busBytes: 4 };
  const rowsThatWereOff = { rdata_o: 0.1 };

  // Each has the largest error of some kinds of pin. Every other pin, and all state, must be exact.
  test.for(
    [
      [
        "with every bus",
        {
          ...axi4,
          cpuPort: "axi4-lite",
          controlPort: true,
          writeAllocate: false,
          levels: { count: 2, wakeCycles: 2, controller: { unit: "cycles", interval: 100 } },
          retention: { kind: "drowsy", window: 64 },
          system: { memoryCycles: 3 },
        },
        {},
      ],
      [
        "with pushed modes, miss tags and a write buffer",
        {
          lookup: { kind: "switched" },
          resize: { kind: "miss-tags", interval: 64, growAbove: 1, shrinkBelow: 1 },
          writePolicy: "write-through",
          writeBuffer: 2,
          idBits: 2,
          system: { memoryCycles: 3 },
        },
        rowsThatWereOff,
      ],
      [
        "with misses in flight, narrow rows, PCs and decay",
        {
          ...axi4,
          ...{ writeBuffer: 2, earlyRestart: true, fastWrites: true, missesInFlight: 2, idBits: 2 },
          dataBytes: 8,
          lookup: { kind: "predicted", source: "pc", entries: 8 },
          retention: { kind: "decay", window: 256 },
          system: { memoryCycles: 6, requester: { postedWrites: true, window: 8, outstanding: 4 } },
        },
        { ...rowsThatWereOff, req_ready_o: 0.02, m_axi_araddr_o: 0.05 },
      ],
    ].filter(has),
  )("%s", async ([, keys, tolerances]) => {
    const design = designOf({ ...tiny, ...keys });
    const trace = () => randomAccesses(design, 1500, 1);
    const estimate = await estimateSwitching(design, trace(), options);
    const { switching, difference } = await guardFiles({}, () => measureSwitching(design, trace(), options));
    expect(difference).toBeUndefined();
    const signals = signalToggles(design, estimate, switching);
    const tooFar = signals.filter(
      ({ name, estimated, measured }) =>
        Math.abs(estimated - measured) > measured * (tolerances[name.split(".").at(-1)] ?? 0),
    );
    expect(tooFar).toEqual([]);
    expect(signals.filter(({ measured }) => measured > 0).length).toBeGreaterThan(signals.length / 2);
  });
});
