import { expect, test } from "vitest";
import { flush, play, r, w } from "./small-cache.js";

const inSram = { stateIn: "sram" };
const steps = [r(0, { set: 3 }), r(0), w(0), r(0, { set: 1 }), flush];

function inSrams(keys: object) {
  const arrays = Object.values(play({ ...inSram, ...keys }, steps).arrays);
  return arrays.flatMap(({ name, kind }) => (kind === "sram" && !/^(tag|data)_/.test(name) ? name : []));
}

test("state is read when the present set changes, and no cycle does", () => {
  const { costs, arrays } = play(inSram, steps);
  expect(costs).toEqual(play({}, steps).costs);
  // Set 3 is present after reset. Then come 0 and 1, and the flush's four.
  for (const name of ["valid", "dirty", "recency"]) expect(arrays[name].reads).toBe(6);
  expect(arrays.valid).toMatchObject({ kind: "sram", rows: 4, bits: 4, writes: 7, bitsWritten: 28 });
  expect(arrays.valid.flips).toBeUndefined();
});

test.each([
  [{ replacement: "plru" }, ["dirty", "recency", "valid"]],
  [{ retention: { kind: "decay" } }, ["recency"]],
  [{ lookup: { kind: "partial-tag" } }, ["dirty", "recency"]],
  [{ levels: { count: 2, directory: "vsl" } }, ["dirty", "recency", "valid", "vsl"]],
  [{ levels: { count: 2, directory: "vsl", steer: true } }, ["dirty", "recency", "valid"]],
  [{ size: 64 }, []],
])("with %j the SRAMs are %j", (keys, names) => {
  expect(inSrams(keys).sort()).toEqual(names);
});

test("a directory has the homes that share a row of the banks in one row", () => {
  const keys = { ...inSram, levels: { count: 2, directory: "vsl" } };
  const { arrays } = play(keys, [r(0, { set: 1 }), r(0), r(0, { set: 2 })]);
  expect(arrays.vsl).toMatchObject({ rows: 2, bits: 8, reads: 1 });
});
