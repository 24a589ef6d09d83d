import { expect, test } from "vitest";
import { Filtered, Unfiltered } from "../../scripts/record-traces.recorders.js";

test("the first-level caches warm up unrecorded, then send each write-back before its read", () => {
  const recorder = new Filtered("test", 1, 4);
  recorder.see("i", 0x1000, 4);
  recorder.see("w", 0x1000, 8);
  recorder.see("i", 0x1004, 4);
  recorder.see("i", 0x1008, 4);
  recorder.see("r", 0x9008, 8);
  recorder.see("i", 0x103e, 4);
  recorder.see("r", 0x1000, 8);
  recorder.see("i", 0x2000, 4);
  expect(recorder.records).toEqual(["w 1000 40 gap=2", "r 9000 40", "i 1040 40 gap=1", "r 1000 40"]);
  expect(recorder.instructions).toBe(3);
});

test("an unfiltered trace gives each read and write its instruction's address", () => {
  const recorder = new Unfiltered("test", 1, 10);
  recorder.see("i", 0x1000, 4);
  recorder.see("r", 0x40, 8);
  recorder.see("i", 0x1004, 10);
  recorder.see("w", 0x80, 16);
  expect(recorder.records).toEqual(["i 1004 a", "w 80 10 pc=1004"]);
});
