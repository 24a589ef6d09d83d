import { expect, test } from "vitest";
import { onCache, original } from "../../test/directed/bench.js";
import { has } from "../../test/support/registered.js";

const control = { controlPort: true };

test.each([
  ["FLUSH", { saved: 11, read: 11, misses: 1 }],
  ["CLEAN", { saved: 11, read: 11, misses: 0 }],
  ["INVALIDATE", { saved: original(4), read: original(4), misses: 1 }],
])("%s works on one line and leaves its neighbour, or on all", async (command, outcome) => {
  const script = (register) => `
    write('h004, 11); write('h024, 22); command(${register}, 'h00b); poke(COUNT_MISS, 0);
    show("saved", stored('h004)); show("neighbour", stored('h024));
    read('h004); show("read", data); show_register("misses", COUNT_MISS);
    read('h024); show("kept", data);`;
  expect(await onCache(control, script(`${command}_LINE`))).toEqual({
    ...outcome,
    neighbour: original(0x24),
    kept: 22,
  });
  const left = command === "INVALIDATE" ? original(0x24) : 22;
  expect(await onCache(control, script(`${command}_ALL`))).toEqual({
    ...outcome,
    neighbour: left,
    kept: left,
  });
});

test.each([12, 40])(
  "an address wider than %i bits is not cut down to another line's",
  async (addressBits) => {
    const script = `
    write('h004, 11); poke(INVALIDATE_LINE, 64'h004 | 64'd1 << ${addressBits}); show_register("status", STATUS);
    read('h004); show("read", data);`;
    expect(await onCache({ ...control, addressBits }, script)).toEqual({ status: 0, read: 11 });
  },
);

test("STATUS is busy until memory has the data", async () => {
  const script = `
    show_register("before", STATUS);
    write('h004, 11); memory_wait = 20; poke(CLEAN_ALL, 0);
    show_register("atOnce", STATUS);
    cycles(15); show_register("later", STATUS); show("early", stored('h004));
    while (value[0]) peek(STATUS);
    show("saved", stored('h004));`;
  expect(await onCache(control, script)).toEqual({
    before: 0,
    atOnce: 1,
    later: 1,
    early: original(4),
    saved: 11,
  });
});

test("counters count, clear one at a time, and wrap; a register that is absent reads 0", async () => {
  const script = `
    write('h000, 1); read('h000); read('h004); write('h004, 1); read('h020); read('h040); read('h040);
    show_register("reads", COUNT_READ); show_register("writes", COUNT_WRITE);
    show_register("hits", COUNT_HIT); show_register("misses", COUNT_MISS);
    show_register("writebacks", COUNT_WRITEBACK);
    poke(COUNT_READ, 0); show_register("cleared", COUNT_READ); show_register("untouched", COUNT_HIT);
    poke(COUNT_READ, 32'hffffffff); read('h040); read('h040); show_register("wrapped", COUNT_READ);
    poke(31, 5); show_register("absent", 31);`;
  expect(await onCache(control, script)).toEqual({
    reads: 5,
    writes: 2,
    hits: 4,
    misses: 3,
    writebacks: 1,
    cleared: 0,
    untouched: 4,
    wrapped: 1,
    absent: 0,
  });
});

test.runIf(has("variable-level")).each(["accesses", "cycles"])(
  "HOLD keeps the mode from a controller that counts %s",
  async (unit) => {
    const levels = { count: 3, wakeCycles: 2, controller: { unit, interval: unit === "cycles" ? 24 : 2 } };
    const script = `
    poke(HOLD, 1); command(MODE, 2); show_register("hold", HOLD); poke(COUNT_MODE_CHANGE, 0);
    repeat (30) read('h000);
    show_register("afterHits", MODE);
    for (at = 1; at < 20; at = at + 1) read('h040 * at);
    show_register("afterMisses", MODE);
    command(MODE, 0); command(MODE, 5); show_register("changes", COUNT_MODE_CHANGE);
    poke(HOLD, 0);
    repeat (60) read('h000);
    show_register("released", MODE);`;
    expect(await onCache({ ...control, size: 128, levels }, script)).toEqual({
      hold: 1,
      afterHits: 2,
      afterMisses: 2,
      changes: 0,
      released: 3,
    });
  },
);
