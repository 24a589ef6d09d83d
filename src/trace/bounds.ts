import { BATCH_RECORDS } from "./trace.js";

function bounder(): (column: Uint8Array | Uint32Array, count: number) => number {
  // A loop over a constant of its closure runs so much faster that the copy pays.
  const values = new Uint32Array(BATCH_RECORDS);
  return (column, count) => {
    values.set(column.subarray(0, count));
    let bits = 0;
    for (let index = 0; index < count; index++) bits |= values[index];
    return bits >>> 0;
  };
}

/** At least the largest of a column's first `count` values: all of them, or-ed together. */
export const boundOf = bounder();
