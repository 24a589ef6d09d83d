import { expect, test } from "vitest";
import { onCache } from "./bench.js";

/** Requests without a pause, `stride` bytes apart, whose responses are taken at once. They go on to the end. */
const traffic = (stride) => `
  resp_ready_i <= 1; req_valid_i <= 1;
  forever begin cycles(1); if (req_ready_o) req_addr_i <= req_addr_i + ${stride / 4}; end`;

/** The longest that a handshake waits under that traffic, of eight that start in different cycles. */
async function longestWait(config, stride, handshake) {
  const script = `
    fork
      begin ${traffic(stride)} end
      begin : measure
        integer round, since, longest;
        longest = 0;
        for (round = 0; round < 8; round = round + 1) begin
          cycles(30 + round);
          since = $time;
          ${handshake}
          if (($time - since) / 10 > longest) longest = ($time - since) / 10;
        end
        show("longest", longest - 1); $display("finished"); $finish;
      end
    join`;
  return (await onCache(config, script)).longest;
}

const flush = "`HANDSHAKE(flush_valid_i, flush_ready_o)";
const overlap = { missesInFlight: 2, writeBuffer: 2, earlyRestart: true, fastWrites: true };

test.each([
  ["hits", {}, 0, 1],
  ["hits of 3 cycles", { hitCycles: 3 }, 0, 3],
  ["hits in an overlapping cache", overlap, 0, 1],
])("a flush waits for just one of endless %s", async (_, config, stride, cycles) => {
  expect(await longestWait(config, stride, flush)).toBe(cycles);
});

test.each([1, 2, 4])("under endless misses a flush waits for those in flight: %i", async (missesInFlight) => {
  // With this memory, which takes one cycle, a miss is 5 cycles and a refill 4.
  const waited = await longestWait({ missesInFlight }, 16, flush);
  expect(waited).toBeGreaterThan(1);
  expect(waited).toBeLessThanOrEqual(5 * (missesInFlight + 1));
});

test("a change of mode waits for just one of endless hits", async () => {
  const change = "mode_i <= 1 + round % 2; `HANDSHAKE(mode_valid_i, mode_ready_o)";
  expect(await longestWait({ levels: { count: 2, wakeCycles: 1, controller: false } }, 0, change)).toBe(1);
});

test("a register command ends under endless hits", async () => {
  expect(await longestWait({ controlPort: true }, 0, "command(CLEAN_ALL, 0);")).toBeLessThanOrEqual(8);
});

test("a flush is done only when the write buffer has given memory its lines", async () => {
  const script = `
    memory_wait = 20;
    write('h004, 11); write('h014, 12); flush;
    show("first", stored('h004)); show("second", stored('h014));`;
  for (const config of [{}, { writePolicy: "write-through" }, { memoryPort: "axi4", busBytes: 4 }])
    expect(await onCache({ ...config, writeBuffer: 4 }, script)).toEqual({ first: 11, second: 12 });
});
