// What the entries and the misses have counted, summed. golden/fast-path turns that into counts.

import { get, put } from "../variables.js";
import { entryShift, fieldOf, lineIn, setField, setLine, writeSlot } from "./entries.js";
import { Field, rowsInUseStart, Tally, talliesPerWay, talliesStart, Variable } from "./layout.js";

/** In place of a way, `Ways` stands for all alike. */
export function tally(set: i32, way: i32, what: Tally, amount: i32): void {
  const bank = set >> get(Variable.RowBits);
  const at = 4 * ((bank * (get(Variable.Ways) + 1) + way) * talliesPerWay + what);
  store<i32>(at, load<i32>(at, talliesStart) + amount, talliesStart);
}

function tallyReads(set: i32, ways: i32, what: Tally, reads: i32): void {
  if (ways === get(Variable.AllWays)) tally(set, get(Variable.Ways), what, reads);
  else for (let rest = ways; rest !== 0; rest &= rest - 1) tally(set, ctz(rest), what, reads);
}

/** Empties the entry of a row. */
export function forget(row: i32): void {
  const entry = row << entryShift;
  if (lineIn(entry) === 0) return;
  const set = fieldOf(entry, Field.Set);
  const way = fieldOf(entry, Field.Way);
  const reads = fieldOf(entry, Field.Reads);
  const writes = fieldOf(entry, Field.Writes);
  const lookups = get(Variable.IsBuffered) ? fieldOf(entry, Field.Lookups) : reads + writes;
  // A lookup that fills a buffer reads the data, even for a write.
  const dataLookups = get(Variable.IsBuffered) ? lookups : reads;
  tallyReads(set, fieldOf(entry, Field.TagWays), Tally.TagReads, lookups);
  tallyReads(set, fieldOf(entry, Field.DataWays), Tally.DataReads, dataLookups);
  tally(set, way, Tally.Reads, reads);
  tally(set, way, Tally.Writes, writes);
  tally(set, way, Tally.Bytes, fieldOf(entry, Field.BytesWritten));
  setField(entry, Field.Reads, 0);
  setField(entry, Field.Writes, 0);
  setField(entry, Field.BytesWritten, 0);
  setField(entry, Field.Lookups, 0);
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
