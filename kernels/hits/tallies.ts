// What the entries and the misses have counted, summed. golden/short-cuts turns that into counts.

import { get, put } from "../variables.js";
import { entryShift, fieldOf, setField, setLine, writeSlot } from "./entries.js";
import { Field, rowsInUseStart, Tally, talliesPerWay, totalsStart, Variable } from "./layout.js";

/** To a `Total`. */
export function addTo(total: i32, amount: i32): void {
  store<i32>(4 * total, load<i32>(4 * total, totalsStart) + amount, totalsStart);
}

export function tally(set: i32, way: i32, what: Tally, amount: i32): void {
  const bank = set >> get(Variable.RowBits);
  const at =
    get(Variable.TalliesStart) + 8 * ((bank * (get(Variable.Ways) + 1) + way) * talliesPerWay + what);
  store<f64>(at, load<f64>(at) + f64(amount));
}

/** For all ways alike. */
export function tallyBank(set: i32, what: Tally, amount: i32): void {
  tally(set, get(Variable.Ways), what, amount);
}

export function tallyReads(set: i32, ways: i32, what: Tally, reads: i32): void {
  if (ways === get(Variable.AllWays)) tallyBank(set, what, reads);
  else for (let rest = ways; rest !== 0; rest &= rest - 1) tally(set, ctz(rest), what, reads);
}

/** Empties the entry of a row. */
export function forget(row: i32): void {
  const entry = row << entryShift;
  const set = fieldOf(entry, Field.Set);
  const way = fieldOf(entry, Field.Way);
  const reads = fieldOf(entry, Field.Reads);
  const writes = fieldOf(entry, Field.Writes);
  const probes = get(Variable.IsBuffered) ? fieldOf(entry, Field.Probes) : reads + writes;
  // A probe that fills a buffer reads the data, even for a write.
  const dataProbes = get(Variable.IsBuffered) ? probes : reads;
  tallyReads(set, fieldOf(entry, Field.TagWays), Tally.TagReads, probes);
  tallyReads(set, fieldOf(entry, Field.DataWays), Tally.DataReads, dataProbes);
  tally(set, way, Tally.Writes, writes);
  tally(set, way, Tally.BytesWritten, fieldOf(entry, Field.BytesWritten));
  setField(entry, Field.Reads, 0);
  setField(entry, Field.Writes, 0);
  setField(entry, Field.BytesWritten, 0);
  setField(entry, Field.Probes, 0);
  setLine(entry, 0);
  setLine(entry + writeSlot, 0);
}

/** Makes an entry ready for another line. */
export function reopen(entry: i32): void {
  const row = entry >> entryShift;
  if (fieldOf(entry, Field.IsListed)) {
    forget(row);
  } else {
    setField(entry, Field.IsListed, 1);
    store<i32>(4 * get(Variable.RowsInUse), row, rowsInUseStart);
    put(Variable.RowsInUse, get(Variable.RowsInUse) + 1);
  }
}

export function forgetAll(): void {
  for (let i = 0; i < get(Variable.RowsInUse); i++) {
    const row = load<i32>(4 * i, rowsInUseStart);
    forget(row);
    setField(row << entryShift, Field.IsListed, 0);
  }
  put(Variable.RowsInUse, 0);
}
