import { expect, test } from "vitest";
import { has } from "../support/registered.js";
import { onCache, original } from "./bench.js";

// Each of these is a fault that users of other cache generators have reported.

const axi = { memoryPort: "axi4", busBytes: 4 };

test.each(
  [{}, axi, { setBuffer: "write-back" }, { lookup: { kind: "sequential", placement: "promote" } }].filter(
    has,
  ),
)("a fill does not overwrite a dirty line that is still waiting for memory: %j", async (config) => {
  const script = `
      memory_wait = 20;
      read('h000); write('h004, 11); read('h020); read('h040);
      show("filled", data); show("saved", stored('h004)); show("beside", stored('h008));
      read('h004); show("again", data);`;
  expect(await onCache(config, script)).toEqual({
    filled: original(0x40),
    saved: 11,
    beside: original(8),
    again: 11,
  });
});

test.each([{ size: 32 }, { size: 16 }, { size: 32, ...axi }].filter(has))(
  "a one-way cache writes a dirty line back, and not a clean one: %j",
  async (config) => {
    const script = `
      write('h004, 11); show("before", memory_writes);
      read('h020); read('h004);
      show("saved", stored('h004)); show("again", data); show("after", memory_writes);`;
    expect(await onCache({ ...config, ways: 1 }, script)).toEqual({
      before: 0,
      saved: 11,
      again: 11,
      after: 1,
    });
  },
);

test.runIf(has("axi4")).each([
  { wordBytes: 4, busBytes: 8, writePolicy: "write-back" },
  { wordBytes: 4, busBytes: 8, writePolicy: "write-through" },
  { wordBytes: 8, busBytes: 2, writePolicy: "write-back" },
  { wordBytes: 8, busBytes: 2, writePolicy: "write-through" },
])("every byte keeps its place when word, bus and 32-byte line differ: %j", async (config) => {
  // Every other word gets bytes that are their own address; the rest must survive.
  const script = `
    begin : words
      integer address, index, wrong;
      reg [8*WORD-1:0] word;
      reg [7:0] expected [0:31];
      for (address = 0; address < 32; address = address + 1)
        expected[address] = address / WORD % 2 ? address : memory['h100 + address];
      for (address = WORD; address < 32; address = address + 2*WORD) begin
        for (index = 0; index < WORD; index = index + 1) word[8*index +: 8] = address + index;
        write('h100 + address, word);
      end
      flush;
      wrong = 0;
      for (address = 0; address < 32; address = address + 1) begin
        read('h100 + address);
        if (data[8*(address % WORD) +: 8] !== expected[address]) wrong = wrong + 1;
        if (memory['h100 + address] !== expected[address]) wrong = wrong + 1;
      end
      show("wrong", wrong); show("last", stored('h11c));
    end`;
  expect(await onCache({ ...config, lineBytes: 32, memoryPort: "axi4" }, script)).toEqual({
    wrong: 0,
    last: 0x1f1e1d1c,
  });
});

test.each(
  [
    {},
    { size: 4, ways: 1 },
    { ...axi, cpuPort: "axi4-lite" },
    { ...axi, busBytes: 1, writeAllocate: false },
  ].filter(has),
)("a line of one word has no slice of no bits: %j", async (config) => {
  const script = `
      write('h004, 11); read('h008); show("other", data);
      flush; read('h004); show("again", data); show("saved", stored('h004));`;
  expect(await onCache({ ...config, lineBytes: 4 }, script)).toEqual({
    other: original(8),
    again: 11,
    saved: 11,
  });
});

test.each(
  [
    {},
    { setBuffer: "write-back" },
    { lineBuffer: true },
    { writePolicy: "write-through" },
    { writeAllocate: false, ...axi },
  ].filter(has),
)("a read that waits behind a stalled write to its word gets the new data: %j", async (config) => {
  const race = (label, word) => `
    offer_write('h004, ${word});
    fork offer_read('h004); begin cycles(30); take_write; end join
    take_read; show("${label}", data);`;
  const script = `memory_wait = 10; ${race("miss", 11)} ${race("hit", 22)}`;
  expect(await onCache(config, script)).toEqual({ miss: 11, hit: 22 });
});
