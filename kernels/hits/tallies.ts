// What the entries have counted, summed by bank and way. golden/short-cuts/kernel-finder.ts turns that into counts.

import { get, put } from "../variables.js";
import { entryShift, fieldOf, setField, setLine, writeSlot } from "./entries.js";
import {
  everyWayAtOnce,
  Field,
  rowsInUseStart,
  Tally,
  talliesPerBank,
  talliesPerWay,
  Variable,
} from "./layout.js";

export function tally(set: i32, way: i32, what: Tally, amount: i32): void {
  const bank = set >> get(Variable.RowBits);
  const at = get(Variable.TalliesStart) + 4 * (bank * talliesPerBank + way * talliesPerWay + what);
  store<i32>(at, load<i32>(at) + amount);
}

function tallyReads(set: i32, ways: i32, what: Tally, reads: i32): void {
  if (ways === get(Variable.AllWays)) tally(set, everyWayAtOnce, what, reads);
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
