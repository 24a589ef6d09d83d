import { PassThrough } from "node:stream";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type AccessOptions, toAccesses } from "../../src/trace/accesses.js";
import { readTrace } from "../../src/trace/open.js";
import { has } from "../support/registered.js";
import { accessesOf } from "../support/traces.js";
import { collect, designWith } from "./records.js";

const accesses = (text: string, options: AccessOptions = {}, config = {}) =>
  collect(accessesOf(text, designWith(config), options));
const ops = async (text: string, options: AccessOptions) =>
  (await accesses(text, options)).map(({ op }) => op).join(" ");

describe("splitting", () => {
  test("makes an access for each line touched, with the gap on the first", async () => {
    expect(await accesses("w 3e 44 gap=7 pc=400")).toEqual([
      { op: "Write", address: 0x3en, size: 2, gap: 7, pc: 0x400n, line: 1 },
      { op: "Write", address: 0x40n, size: 64, gap: 0, pc: 0x400n, line: 1 },
      { op: "Write", address: 0x80n, size: 2, gap: 0, pc: 0x400n, line: 1 },
    ]);
  });

  test("covers each byte once, also across 32 bits and across batches", async () => {
    const reference = fc.tuple(fc.bigInt(0xffff_0000n, 0x1_0000_0100n), fc.integer({ min: 1, max: 0x50000 }));
    const property = fc.asyncProperty(reference, async ([address, size]) => {
      const parts = await accesses(`r ${address.toString(16)} ${size.toString(16)}`);
      const end = address + BigInt(size);
      const expected = [];
      for (let from = address; from < end; from = (from | 63n) + 1n) {
        expected.push(`${from} ${Math.min(64 - Number(from % 64n), Number(end - from))}`);
      }
      expect(parts.map((part) => `${part.address} ${part.size}`)).toEqual(expected);
    });
    await fc.assert(property, { seed: 3, numRuns: 20, examples: [[[0xffff_fff0n, 0x50000]]] });
  });
});

describe("address width", () => {
  test.each([20, 31, 32, 33, 48, 64])("lets the last byte of %i bits through", async (addressBits) => {
    const top = 2n ** BigInt(addressBits) - 1n;
    expect(await accesses(`r ${top.toString(16)}`, {}, { addressBits })).toMatchObject([{ address: top }]);
    await expect(accesses(`r ${top.toString(16)} 2`, {}, { addressBits })).rejects.toThrow(
      new RegExp(`line 1: the last byte .* needs ${addressBits + 1} bits`),
    );
  });

  test("is never cut", async () => {
    await expect(accesses("r 0\nr ffffffffffffffc0")).rejects.toThrow(
      "trace, line 2: the address ffffffffffffffc0 needs 64 bits, but addressBits is 48.",
    );
    await expect(accesses("r 10000000f", {}, { addressBits: 20 })).rejects.toThrow("needs 33 bits");
  });
});

describe("mode records", () => {
  const levels = { levels: { count: 2 } };

  test.runIf(has("variable-level"))("reach a cache that has the mode", async () => {
    expect(await accesses("r 3f\nmode 2", {}, levels)).toMatchObject([
      { op: "Read" },
      { op: "Mode", size: 2 },
    ]);
  });

  test.runIf(has("variable-level")).each([0, 3])("are refused for mode %i of two", async (mode) => {
    await expect(accesses(`r 0\nmode ${mode}`, {}, levels)).rejects.toThrow(
      `line 2: this cache has no mode ${mode}. Its modes are 1 to 2.`,
    );
  });

  test.runIf(has("variable-level"))(
    "are dropped with one warning by a cache without levels, which still idles for their gaps",
    async () => {
      const warnings: string[] = [];
      const text = "Title\nmode 2 gap=10\nr 0 gap=1\nmode 9\nr 0";
      expect(await accesses(text, { warn: (message) => warnings.push(message) })).toMatchObject([
        { op: "Read", gap: 11 },
        { op: "Read", gap: 0 },
      ]);
      expect(warnings).toEqual([
        expect.stringMatching(/line 2: .*no levels/),
        expect.stringContaining("heading"),
      ]);
    },
  );
});

describe("the window", () => {
  test("is marked straight after the warm-up's last access", async () => {
    expect(await ops("r 0\nflush\nw 0\nflush\nr 0", { warmup: 2 })).toBe("Read Flush Write Mark Flush Read");
    expect(await ops("r 3e 4", { warmup: 1 })).toBe("Read Mark Read");
    expect(await ops("r 0", { warmup: 0 })).toBe("Read");
  });

  test("holds `limit` accesses after the warm-up, and never loops", async () => {
    expect(await ops("w 0\nr 0 100\nflush", { warmup: 1, limit: 2 })).toBe("Write Mark Read Read");
    expect(await ops("r 0", { limit: 10 })).toBe("Read");
  });

  test("can start and end on the edge of a batch", async () => {
    const records = await accesses("r 0\n".repeat(9000), { warmup: 4096, limit: 4096 });
    expect(records.findIndex(({ op }) => op === "Mark")).toBe(4096);
    expect(records).toHaveLength(8193);
  });

  test("ends before a bad line beyond the limit, with a flush if asked", async () => {
    expect(await ops("w 0\nnonsense\n", { limit: 1, flushAtEnd: true })).toBe("Write Flush");
  });

  test.each([
    ["plain", Buffer.from],
    ["gzip", gzipSync],
  ])("closes a %s source that stays open at the limit", async (_, pack) => {
    const pipe = new PassThrough();
    pipe.write(pack("r 0\n".repeat(2000)));
    const trace = await readTrace({ name: "pipe", open: () => pipe });
    expect(await collect(toAccesses(trace, designWith(), { limit: 3 }))).toHaveLength(3);
    expect(pipe.destroyed).toBe(true);
  });

  test.each([
    ["", {}, "empty of accesses"],
    ["# only\nflush\n", {}, "empty of accesses"],
    ["r 0\nr 0", { warmup: 2 }, "a warm-up of 2 leaves nothing"],
    ["r 0\nr 0", { warmup: 3 }, "a warm-up of 3 leaves nothing"],
    ["r 0", { limit: 0 }, "The limit is 0"],
    ["r 0", { warmup: 0.5 }, "The warm-up is 0.5"],
  ])("is refused for %j with %j", async (text, options, cause) => {
    await expect(accesses(text, options)).rejects.toThrow(cause);
  });
});
