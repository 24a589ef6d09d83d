// Hits on the line that was last used in their row. golden/short-cuts/hit-run.ts says why they need only be counted.
// Each of the three loops returns the place after its last hit, and stops after one whose `slotAt` is negative.
// They are apart so that each keeps its values in the host's registers, and they branch on nothing else.

import { get, put } from "../variables.js";
import { bytesAt, cyclesAt, gapAt, lineAt, slotAt, useUpLine } from "./cursor.js";
import { countIn, fieldOf, lineIn, setField, slotMask, writeSlot } from "./entries.js";
import { Field, Variable, zonesStart } from "./layout.js";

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

function countInZones(start: i32, end: i32): i32 {
  const mask = slotMask();
  let spare = get(Variable.Spare);
  let lastZone = get(Variable.Zone);
  let logged = get(Variable.ZonesLogged);
  let place = start;
  while (place < end) {
    const slot = slotAt(place);
    const cycles = cyclesAt(place);
    const zone = (i32(lineAt(place)) >> get(Variable.OffsetBits)) & get(Variable.ZoneMask);
    if (cycles > spare) break;
    if (lineIn(slot & mask) !== lineAt(place)) break;
    countIn(slot & mask, bytesAt(place));
    store<i32>(8 * logged, zone, zonesStart);
    store<i32>(8 * logged, spare - gapAt(place), zonesStart + 4);
    logged += i32(zone !== lastZone);
    lastZone = zone;
    spare -= cycles;
    place += 4;
    if (slot < 0) break;
  }
  put(Variable.Spare, spare);
  put(Variable.Zone, lastZone);
  put(Variable.ZonesLogged, logged);
  return place;
}

function countBuffered(start: i32, end: i32): i32 {
  const mask = slotMask();
  let spare = get(Variable.Spare);
  let held = get(Variable.Held);
  let marks = get(Variable.Marks);
  let probes = 0;
  let place = start;
  while (place < end) {
    const slot = slotAt(place);
    const cycles = cyclesAt(place);
    if (cycles > spare) break;
    if (lineIn(slot & mask) !== lineAt(place)) break;
    countIn(slot & mask, bytesAt(place));
    const entry = slot & mask & ~writeSlot;
    const key = fieldOf(entry, Field.Key);
    const probe = i32(key !== held);
    setField(entry, Field.Probes, fieldOf(entry, Field.Probes) + probe);
    held = key;
    probes += probe;
    // A probe clears the mark by carrying it into the count above.
    marks = (marks + (marks & probe)) | (u32(slot & writeSlot) / writeSlot);
    spare -= cycles;
    place += 4;
    if (slot < 0) break;
  }
  const answered = ((place - start) >> 2) - probes;
  // The buffer answers in one cycle.
  put(Variable.Spare, spare + answered * (get(Variable.HitCycles) - 1));
  put(Variable.Held, held);
  put(Variable.Marks, marks);
  put(Variable.Probes, get(Variable.Probes) + probes);
  return place;
}

function count(start: i32, end: i32): i32 {
  if (get(Variable.IsBuffered)) return countBuffered(start, end);
  return get(Variable.ZoneMask) ? countInZones(start, end) : countAlone(start, end);
}

/** Counts up to `most` accesses of the records from `At` up to `last`, and returns how many. */
export function repeat(last: i32, most: i32): i32 {
  let place = get(Variable.At) << 2;
  let left = most;
  put(Variable.WriteWaits, 0);
  while (true) {
    const start = place;
    place = count(start, min(last << 2, start + (left << 2)));
    if (place === start) break;
    left -= (place - start) >> 2;
    const slot = slotAt(place - 4);
    put(Variable.LastEntry, (slot & slotMask() & ~writeSlot) >> 2);
    if (slot >= 0) break;
    place -= 4;
    if (!get(Variable.CountsWrites) && slot & writeSlot) {
      put(Variable.WriteWaits, 1);
      break;
    }
    useUpLine(place);
  }
  put(Variable.At, place >> 2);
  return most - left;
}
