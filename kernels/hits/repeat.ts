// Hits on the line that was last used in their row. golden/fast-path says why they need only be counted.
// Each of the three loops returns the place after its last hit, and stops after one whose `slotAt` is negative.
// They are apart so that each keeps its values in the host's registers, and they branch on nothing else.

import { get, put } from "../variables.js";
import { bytesAt, cyclesAt, gapAt, lineAt, slotAt, useUpLine } from "./cursor.js";
import { countIn, fieldOf, lineIn, setField, slotMask, writeSlot } from "./entries.js";
import { Field, groupsStart, Variable } from "./layout.js";

function countAlone(start: i32, end: i32): i32 {
  const mask = slotMask();
  let spare = get(Variable.Spare);
  let place = start;
  while (place < end) {
    const slot = slotAt(place);
    const cycles = cyclesAt(place);
    if (cycles > spare) break;
    if (lineIn(slot & mask) !== lineAt(place)) break;
    countIn(slot & mask, bytesAt(place));
    spare -= cycles;
    place += 4;
    if (slot < 0) break;
  }
  put(Variable.Spare, spare);
  return place;
}

function countInGroups(start: i32, end: i32): i32 {
  const mask = slotMask();
  let spare = get(Variable.Spare);
  let lastGroup = get(Variable.Key);
  let logged = get(Variable.KeyChanges);
  let place = start;
  while (place < end) {
    const slot = slotAt(place);
    const cycles = cyclesAt(place);
    const group = (i32(lineAt(place)) >> get(Variable.OffsetBits)) & get(Variable.KeyMask);
    if (cycles > spare) break;
    if (lineIn(slot & mask) !== lineAt(place)) break;
    countIn(slot & mask, bytesAt(place));
    store<i32>(8 * logged, group, groupsStart);
    store<i32>(8 * logged, spare - gapAt(place), groupsStart + 4);
    logged += i32(group !== lastGroup);
    lastGroup = group;
    spare -= cycles;
    place += 4;
    if (slot < 0) break;
  }
  put(Variable.Spare, spare);
  put(Variable.Key, lastGroup);
  put(Variable.KeyChanges, logged);
  return place;
}

function countBuffered(start: i32, end: i32): i32 {
  const mask = slotMask();
  let spare = get(Variable.Spare);
  let held = get(Variable.Key);
  let marks = get(Variable.Marks);
  let lookups = 0;
  let place = start;
  while (place < end) {
    const slot = slotAt(place);
    const cycles = cyclesAt(place);
    if (cycles > spare) break;
    if (lineIn(slot & mask) !== lineAt(place)) break;
    countIn(slot & mask, bytesAt(place));
    const entry = slot & mask & ~writeSlot;
    const key = fieldOf(entry, Field.Key);
    const lookup = i32(key !== held);
    setField(entry, Field.Lookups, fieldOf(entry, Field.Lookups) + lookup);
    held = key;
    lookups += lookup;
    // A lookup clears the mark by carrying it into the count above.
    marks = (marks + (marks & lookup)) | (u32(slot & writeSlot) / writeSlot);
    spare -= cycles;
    place += 4;
    if (slot < 0) break;
  }
  const answered = ((place - start) >> 2) - lookups;
  put(Variable.Spare, spare + answered * get(Variable.ArrayCycles));
  put(Variable.Key, held);
  put(Variable.Marks, marks);
  put(Variable.KeyChanges, get(Variable.KeyChanges) + lookups);
  return place;
}

function count(start: i32, end: i32): i32 {
  if (get(Variable.IsBuffered)) return countBuffered(start, end);
  return get(Variable.KeyMask) ? countInGroups(start, end) : countAlone(start, end);
}

/** Counts up to `most` accesses of the records from `At` up to `last`, and returns how many. */
export function repeat(last: i32, most: i32): i32 {
  let place = get(Variable.At) << 2;
  let left = most;
  while (true) {
    const start = place;
    place = count(start, min(last << 2, start + (left << 2)));
    if (place === start) break;
    left -= (place - start) >> 2;
    if (slotAt(place - 4) >= 0) break;
    place -= 4;
    useUpLine(place);
  }
  put(Variable.At, place >> 2);
  return most - left;
}
