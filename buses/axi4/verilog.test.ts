import { expect, test } from "vitest";
import { onCache, original } from "../../test/directed/bench.js";
import { has } from "../../test/support/registered.js";

const axi = { memoryPort: "axi4", busBytes: 4 };
const cpuPorts = ["native", "axi4-lite"].filter(has);

test.each(cpuPorts)("a refill with one bad beat fails on %s, and writes no line", async (cpuPort) => {
  const script = `
    fail_reads = 1; read('h00c); show("failed", failed); show("data", data);
    write('h00c, 11); show("writeFailed", failed);
    fail_reads = 0; memory['h00c] = 7; read('h00c); show("failedAgain", failed); show("fresh", data[7:0]);`;
  expect(await onCache({ ...axi, cpuPort }, script)).toEqual({
    failed: 1,
    data: 0,
    writeFailed: 1,
    failedAgain: 0,
    fresh: 7,
  });
});

test.each(
  cpuPorts.flatMap((cpuPort) => [
    [{ cpuPort, writePolicy: "write-through" }, 11],
    [{ cpuPort, writeAllocate: false }, original(4)],
  ]),
)("a store that memory refuses fails, and the next access does not: %j", async (config, read) => {
  const script = `
    fail_writes = 1; write('h004, 11); show("failed", failed);
    fail_writes = 0; read('h004); show("readFailed", failed); show("read", data);
    write('h104, 22); show("nextFailed", failed); show("saved", stored('h104));`;
  expect(await onCache({ ...axi, ...config }, script)).toEqual({
    failed: 1,
    readFailed: 0,
    read,
    nextFailed: 0,
    saved: 22,
  });
});

test.runIf(has("control-port"))(
  "a write-back that memory refuses is told by an event and by STATUS, and fails no access",
  async () => {
    const script = `
    write('h004, 11); read('h020); fail_writes = 1; at = 0;
    fork read('h040); repeat (40) begin cycles(1); at = at + event_writeback_error_o; end join
    show("pulses", at); show("failed", failed); show("read", data); show("tries", memory_writes);
    show_register("status", STATUS); show_register("sticks", STATUS);
    poke(STATUS, 0); show_register("cleared", STATUS);
    write('h040, 22); command(FLUSH_ALL, 0); show_register("inFlush", STATUS);`;
    expect(await onCache({ ...axi, controlPort: true }, script)).toEqual({
      pulses: 1,
      failed: 0,
      read: original(0x40),
      tries: 1,
      status: 2,
      sticks: 2,
      cleared: 0,
      inFlush: 2,
    });
  },
);
