// What the entries have counted, summed by way. golden/short-cuts/kernel-finder.ts turns that into counts.

import { get, put } from "../variables.js";
import { entryShift, fieldOf, setField, setLine, writeSlot } from "./entries.js";
import {
  everyWayAtOnce,
  Field,
  rowsInUseStart,
  Tally,
  talliesPerWay,
  talliesStart,
  Variable,
} from "./layout.js";

export function tally(way: i32, what: Tally, amount: i32): void {
  const at = 4 * (way * talliesPerWay + what);
  store<i32>(at, load<i32>(at, talliesStart) + amount, talliesStart);
}

function tallyReads(ways: i32, what: Tally, reads: i32): void {
  if (ways === get(Variable.AllWays)) tally(everyWayAtOnce, what, reads);
  else for (let rest = ways; rest !== 0; rest &= rest - 1) tally(ctz(rest), what, reads);
}

/** Empties the entry of a row. */
export function forget(row: i32): void {
  const entry = row << entryShift;
  const way = fieldOf(entry, Field.Way);
  const usable = fieldOf(entry, Field.DataWays);
  const reads = fieldOf(entry, Field.Reads);
  const writes = fieldOf(entry, Field.Writes);
  tallyReads(usable | get(Variable.AwakeTags), Tally.TagReads, reads + writes);
  tallyReads(usable, Tally.DataReads, reads);
  tally(way, Tally.Writes, writes);
  tally(way, Tally.BytesWritten, fieldOf(entry, Field.BytesWritten));
  setField(entry, Field.Reads, 0);
  setField(entry, Field.Writes, 0);
  setField(entry, Field.BytesWritten, 0);
  setLine(entry, 0);
  setLine(entry + writeSlot, 0);
}

/** Gives an entry, for reads, to a hit in this way. */
export function remember(entry: i32, line: u64, way: i32, usable: i32): void {
  const row = entry >> entryShift;
  if (fieldOf(entry, Field.IsListed)) {
    forget(row);
  } else {
    setField(entry, Field.IsListed, 1);
    store<i32>(4 * get(Variable.RowsInUse), row, rowsInUseStart);
    put(Variable.RowsInUse, get(Variable.RowsInUse) + 1);
  }
  setLine(entry, line);
  setField(entry, Field.Way, way);
  setField(entry, Field.DataWays, usable);
}

export function forgetAll(): void {
  for (let i = 0; i < get(Variable.RowsInUse); i++) {
    const row = load<i32>(4 * i, rowsInUseStart);
    forget(row);
    setField(row << entryShift, Field.IsListed, 0);
  }
  put(Variable.RowsInUse, 0);
}
