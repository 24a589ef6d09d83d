// Hits that are found as the last one in their row was. golden/short-cuts/hit-run.ts says what they are.
import {
  addressAt,
  bytesCarried,
  gapAt,
  get,
  lowAt,
  opAt,
  put,
  readGapAt,
  sizeAt,
  useUpLine,
  write,
} from "./cursor.js";
import { logLength } from "./layout/cursor.js";
import { entriesStart, entryBits, Field, logStart, Variable } from "./layout/repeated-hits.js";

export { prepare } from "./cursor.js";

function read(entry: i32, field: Field): i32 {
  return load<i32>(entry + 4 * field, entriesStart);
}

function add(entry: i32, field: Field, amount: i32): void {
  store<i32>(entry + 4 * field, read(entry, field) + amount, entriesStart);
}

function count(variable: Variable, amount: i32): void {
  put(variable, get(variable) + amount);
}

/** Returns false if the log has no room for it. */
function enterZone(zone: i32, set: i32, spare: i32): bool {
  const logged = get(Variable.Logged);
  if (logged === logLength) return false;
  store<i32>(8 * logged, set, logStart);
  store<i32>(8 * logged, spare, logStart + 4);
  put(Variable.Logged, logged + 1);
  put(Variable.Zone, zone);
  return true;
}

/** Returns 1 if the probe goes on to the arrays. The host could not guess a branch on that. */
function askBuffer(key: i32): i32 {
  const reads = i32(key !== get(Variable.Held));
  const clears = reads & get(Variable.Marked);
  put(Variable.Held, key);
  count(Variable.Probes, reads);
  count(Variable.Clearings, clears);
  count(Variable.Marked, -clears);
  return reads;
}

/** Returns its cycles. */
function probe(entry: i32): i32 {
  const reads = get(Variable.IsBuffered) ? askBuffer(read(entry, Field.Key)) : 1;
  add(entry, Field.Probes, reads);
  put(Variable.LastRow, entry >> (entryBits + 2));
  return 1 + (-reads & get(Variable.SlowerBy));
}

function countWrite(entry: i32, bytes: i32): void {
  add(entry, Field.Writes, 1);
  add(entry, Field.BytesWritten, bytes);
  count(Variable.BytesWritten, bytes);
  put(Variable.Marked, 1);
}

/**
 * Counts up to `most` accesses of the records from `first` up to `last`, and returns how many.
 * It stops after the probe of a write that cannot just be counted, and stays at that write.
 */
export function repeat(first: i32, last: i32, most: i32): i32 {
  const offsetBits = get(Variable.OffsetBits);
  const offsetMask: u32 = (1 << offsetBits) - 1;
  const rowMask = get(Variable.RowMask);
  const end = last << 2;
  let place = first << 2;
  let spare = get(Variable.Spare);
  let left = most;
  for (let variable = Variable.Probes; variable <= Variable.Logged; variable++) put(variable, 0);
  while (place < end) {
    const line = addressAt(place) >> offsetBits;
    const entry = (i32(line) & rowMask) << (entryBits + 2);
    const gap = gapAt(place);
    if (left === 0) break;
    if (load<u64>(entry, entriesStart) !== line) break;
    if (((read(entry, Field.Takes) >> opAt(place)) & 1) === 0) break;
    if (i64(gap) > i64(spare)) break;
    const zone = i32(line) & get(Variable.ZoneMask);
    if (zone !== get(Variable.Zone) && !enterZone(zone, read(entry, Field.Set), spare - gap)) break;

    left--;
    spare -= gap + probe(entry);
    if (readGapAt(place) >= 0) {
      place += 4;
      continue;
    }
    if (opAt(place) === write) {
      count(Variable.Writes, 1);
      if (!get(Variable.CountsWrites)) break;
      countWrite(entry, bytesCarried(place, get(Variable.WordBytes)));
      spare--;
    }
    if ((lowAt(place) & offsetMask) + sizeAt(place) - 1 > offsetMask) useUpLine(place, offsetMask);
    else place += 4;
  }
  put(Variable.At, place >> 2);
  put(Variable.Spare, spare);
  return most - left;
}
