import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { compare, convertTrace, cosim, InputError, power, profile, run, traceInfo } from "../../src/index.js";
import { scratchFile, scratchFolder } from "../support/cli.js";
import { has } from "../support/registered.js";

const read = { op: "read", address: 0 };
const records = Array.from({ length: 9000 }, (_, index) => ({
  op: index % 3 ? "read" : "write",
  address: ((index * index) % 7001) * 8,
  size: 8,
  pc: 0x400 + (index % 5),
}));
const file = () =>
  scratchFile(
    "a.trace",
    records
      .map(({ op, address, pc }) => `${op[0]} ${address.toString(16)} 8 pc=${pc.toString(16)}\n`)
      .join(""),
  );
const figures = ({ cycles, counts, energy }) => ({ cycles, counts, energy });

async function* slowly() {
  yield* records;
}

test("an array, a generator, an async one and a stream all give what the file gives", async () => {
  const expected = figures(await run("l1-plain", file()));
  for (const trace of [records, records.values(), slowly(), Readable.from(records)])
    expect(figures(await run("l1-plain", trace))).toEqual(expected);
});

test.runIf(has("phased"))("every function takes an iterator, which it reads once", async () => {
  const path = file();
  const { designs } = await compare(["l1-plain", "l1-phased"], [records.values(), path]);
  for (const { runs } of designs) expect(figures(runs[0].result)).toEqual(figures(runs[1].result));
  expect((await power("l1-plain", slowly())).signals).toEqual((await power("l1-plain", path)).signals);
  expect((await traceInfo(slowly())).counts).toEqual((await traceInfo(path)).counts);
  const small = { size: 256, ways: 2, lineBytes: 16 };
  const { simulators, counts } = await cosim(small, slowly(), { sim: "icarus", limit: 50 });
  expect([simulators[0].match, counts.accesses]).toEqual([true, 50]);
});

test("every kind of record and field is that of the native format", async () => {
  const lines = {
    "mem 10 0102": { op: "memory", address: 16, data: Uint8Array.of(1, 2) },
    "r 10 2 data=201 disp=-8 hint=a,b": {
      ...read,
      address: 16,
      size: 2,
      data: 513,
      disp: -8,
      hint: ["a", "B"],
    },
    "w ffffffff00000010 2 gap=3 core=1 data=0403": {
      op: "write",
      address: 0xffffffff00000010n,
      size: 2,
      data: Uint8Array.of(3, 4),
      gap: 3,
      core: 1,
    },
    "i 1fffffffffffff pc=100000004 way=2": { op: "fetch", address: 2 ** 53 - 1, pc: 2 ** 32 + 4, way: 2 },
    "b 40 taken=1 target=80 hint=loop": { op: "branch", pc: 64, taken: true, target: 128n, hint: "loop" },
    "c 20 0": { op: "copy-back", address: 32, size: 0 },
    "v 20": { op: "invalidate", address: 32 },
    "mode 2": { op: "mode", mode: 2 },
    "push predicted+buffer": { op: "push", mode: "predicted+buffer" },
    pop: { op: "pop" },
    "flush gap=9": { op: "flush", gap: 9 },
  };
  const folder = scratchFolder({ "in.trace": Object.keys(lines).join("\n") });
  await convertTrace(join(folder, "in.trace"), join(folder, "a.trace"));
  await convertTrace(Object.values(lines), join(folder, "b.trace"));
  expect(readFileSync(join(folder, "b.trace"), "utf8")).toBe(readFileSync(join(folder, "a.trace"), "utf8"));
});

test("a limit ends an endless generator, and comes before a bad record", async () => {
  let isClosed = false;
  function* endless() {
    try {
      for (;;) yield read;
    } finally {
      isClosed = true;
    }
  }
  expect((await run("l1-plain", endless(), { limit: 10_000 })).counts.accesses).toBe(10_000);
  expect(isClosed).toBe(true);
  expect((await run("l1-plain", [read, read, read, 5], { limit: 2 })).counts.accesses).toBe(2);
});

test.each([
  [null, "a record must be an object"],
  [{ op: "r", address: 0 }, "op must be read, write, fetch,"],
  [{ op: "read" }, "address is missing"],
  [{ op: "read", adress: 0 }, 'read has no field "adress". Did you mean address?'],
  [{ ...read, address: 2 ** 53 }, "address must be a whole number from 0 and below 2^53, or a bigint"],
  [{ ...read, address: -1n }, "address must be"],
  [{ ...read, size: 0 }, "size must be a whole number from 1"],
  [{ ...read, data: 256 }, "data must be an unsigned number or a Uint8Array that fits the size, 8 bits"],
  [{ ...read, gap: 1.5 }, "gap must be a whole number"],
  [{ ...read, hint: [1] }, "hint must be a name"],
  [{ op: "push", mode: 1 }, "mode must be parallel,"],
])("a bad record is refused with its index: %#", async (record, cause) => {
  const error = await run("l1-plain", [...records, record]).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(`records, record 9001 (index 9000): ${cause}`);
});

test.runIf(has(["phased", "predicted"]))(
  "what cannot be read again is refused where that would be needed",
  async () => {
    const options = { out: join(scratchFolder(), "hints.trace"), set: ["lookup.source=hint"] };
    await expect(profile("l1-predicted", slowly(), options)).rejects.toThrow("can be read only once");
    expect(await profile("l1-predicted", records, options)).toMatchObject({
      trace: "records",
      accesses: 9000,
    });
    const once = slowly();
    await expect(compare(["l1-plain", "l1-phased"], [once, once])).rejects.toThrow("can be read only once");
    await expect(run("l1-plain", [])).rejects.toThrow("records is empty");
  },
);
