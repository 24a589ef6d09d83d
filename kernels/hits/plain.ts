// Every access of a plain cache with LRU. golden/short-cuts/plain-run.ts turns its tallies into counts.
// It fills the entries itself, and `repeat` counts each access as a hit, even one that has just missed.
import { bytesAt, cyclesAt, lineAt, slotAt } from "./cursor.js";
import { Field, Tally, talliesPerWay, talliesStart, Variable } from "./layout.js";
import { entryShift, fieldOf, get, lineIn, put, setField, setLine, slotMask, writeSlot } from "./memory.js";
import { repeat } from "./repeat.js";

const noWay = -1;

function tally(way: i32, what: Tally, amount: f64): void {
  const at = 8 * (way * talliesPerWay + what);
  store<f64>(at, load<f64>(at, talliesStart) + amount, talliesStart);
}

/** Of `Lines`: where the valid or the dirty ways of a set are. */
function waysAt(start: Variable, set: i32): i32 {
  return get(start) + 4 * set;
}

/** Of `Lines` and `Lru`: where the line address or the last use of a way is. */
function wayAt(start: Variable, set: i32, way: i32): i32 {
  return get(start) + 8 * (set * get(Variable.Ways) + way);
}

function match(set: i32, address: u64): i32 {
  const first = wayAt(Variable.AddressesStart, set, 0);
  let matches = 0;
  for (let way = 0; way < get(Variable.Ways); way++)
    matches |= i32(load<u64>(first + 8 * way) === address) << way;
  matches &= load<i32>(waysAt(Variable.ValidStart, set));
  return matches === 0 ? noWay : ctz(matches);
}

function pick(set: i32): i32 {
  const free = ctz(~load<i32>(waysAt(Variable.ValidStart, set)));
  if (free < get(Variable.Ways)) return free;
  const first = wayAt(Variable.LastUseStart, set, 0);
  let oldest = 0;
  for (let way = 1; way < get(Variable.Ways); way++)
    oldest = select<i32>(way, oldest, load<f64>(first + 8 * way) < load<f64>(first + 8 * oldest));
  return oldest;
}

function use(set: i32, way: i32): void {
  const uses = wayAt(Variable.LastUseStart, get(Variable.SetMask) + 1, 0);
  store<f64>(uses, load<f64>(uses) + 1);
  store<f64>(wayAt(Variable.LastUseStart, set, way), load<f64>(uses));
}

/** Puts the line of the access at this place into a way. Returns the cycles beyond those of a hit. */
function miss(place: i32, set: i32, way: i32, address: u64): i32 {
  const valid = waysAt(Variable.ValidStart, set);
  const dirty = waysAt(Variable.DirtyStart, set);
  const writesBack = ((load<i32>(valid) & load<i32>(dirty)) >> way) & 1;
  const isWrite = i32(bytesAt(place) > 0);
  store<u64>(wayAt(Variable.AddressesStart, set, way), address);
  store<i32>(valid, load<i32>(valid) | (1 << way));
  store<i32>(dirty, load<i32>(dirty) & ~(1 << way));
  tally(way, isWrite ? Tally.WriteMisses : Tally.ReadMisses, 1);
  tally(way, Tally.WriteBacks, writesBack);
  // Its bytes go in with the line, so it is no write hit.
  tally(way, Tally.Writes, -isWrite);
  tally(way, Tally.BytesWritten, -f64(bytesAt(place)));

  // The result and the fetch; then room is made while memory works; then the put.
  const room = writesBack ? get(Variable.HitCycles) + 2 : 1;
  return 2 + max(room, get(Variable.MemoryCycles)) + 1 - isWrite;
}

/** Empties the entry of a row, and tallies its writes. */
export function forget(row: i32): void {
  const entry = row << entryShift;
  const way = fieldOf(entry, Field.Way);
  tally(way, Tally.Writes, u32(fieldOf(entry, Field.Writes)));
  tally(way, Tally.BytesWritten, u32(fieldOf(entry, Field.BytesWritten)));
  setField(entry, Field.Writes, 0);
  setField(entry, Field.BytesWritten, 0);
  setLine(entry, 0);
  setLine(entry + writeSlot, 0);
}

/** Gives the line of the access at this place to its slot. Returns false if the access is left to the core. */
function open(place: i32): bool {
  const slot = slotAt(place) & slotMask();
  const entry = slot & ~writeSlot;
  const line = lineAt(place);
  const address = line >> get(Variable.OffsetBits);
  const set = i32(address) & get(Variable.SetMask);
  if (lineIn(entry) !== line) {
    let way = match(set, address);
    if (way === noWay) {
      const fetches = bytesAt(place) >> get(Variable.OffsetBits) === 0;
      if (!fetches || get(Variable.MemoryCycles) === 0) return false;
      way = pick(set);
      const cycles = miss(place, set, way, address);
      put(Variable.Spare, get(Variable.Spare) - cycles);
    }
    use(set, way);
    forget(entry >> entryShift);
    setField(entry, Field.Way, way);
    setLine(entry, line);
  }
  if (slot !== entry) {
    const dirty = waysAt(Variable.DirtyStart, set);
    store<i32>(dirty, load<i32>(dirty) | (1 << fieldOf(entry, Field.Way)));
    setLine(slot, line);
  }
  return true;
}

/** Plays up to `most` accesses of the records from `At` up to `last`, and returns how many. */
export function play(last: i32, most: i32): i32 {
  let left = most;
  while (true) {
    left -= repeat(last, left);
    const at = get(Variable.At);
    if (at === last || left === 0) break;
    // Once it has missed, an access has to be counted.
    const longestMiss = get(Variable.HitCycles) + get(Variable.MemoryCycles) + 5;
    if (cyclesAt(at << 2) > get(Variable.Spare) - longestMiss || !open(at << 2)) break;
  }
  return most - left;
}
