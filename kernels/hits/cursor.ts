// The records in hand, as golden/bench/cursor.ts has them. A place is 4 times the index of a record.

import { get } from "../variables.js";
import { entryShift, writeSlot } from "./entries.js";
import {
  addressHighStart,
  addressLowStart,
  bytesStart,
  cyclesStart,
  gapStart,
  lineStart,
  mostSpare,
  opStart,
  sizeStart,
  slotStart,
  Variable,
} from "./layout.js";

/** As in `Op`. */
const write = 1;
const fetch = 2;

/** The address of the last byte of the line. */
export function lineAt(place: i32): u64 {
  return load<u64>(place << 1, lineStart);
}

/** To be masked. It is negative if the record goes on into another line. */
export function slotAt(place: i32): i32 {
  return load<i32>(place, slotStart);
}

/** Of a hit in the arrays, with its gap. For a command or a very long gap, more than there can be to spare. */
export function cyclesAt(place: i32): i32 {
  return load<i32>(place, cyclesStart);
}

/** A write carries only the bytes of its first word, and a read none. */
export function bytesAt(place: i32): u32 {
  return load<u32>(place, bytesStart);
}

export function gapAt(place: i32): i32 {
  return load<i32>(place, gapStart);
}

/** V8 keeps a loaded vector in a register, but would build any other anew in each round of a loop. */
function inEachLane(variable: Variable): v128 {
  return v128.load32_splat(variable << 2);
}

/** Works out all that for the records from `first` up to `last`, four at a time. */
export function prepare(first: i32, last: i32): void {
  const offsetBits = get(Variable.OffsetBits);
  const offsetMask = inEachLane(Variable.OffsetMask);
  const wordMask = inEachLane(Variable.WordMask);
  const readCycles = inEachLane(Variable.ReadCycles);
  const writeCycles = inEachLane(Variable.WriteCycles);
  const ones = i32x4.splat(-1);
  for (let place = (first & ~3) << 2; place < last << 2; place += 16) {
    const op = i32x4.extend_low_i16x8_u(v128.load8x8_u(place >> 2, opStart));
    const low = v128.load(place, addressLowStart);
    const high = v128.load(place, addressHighStart);
    const size = v128.load(place, sizeStart);
    const isWrite = i32x4.eq(op, i32x4.splat(write));

    const lastLow = v128.or(low, offsetMask);
    v128.store(place << 1, i32x4.shuffle(lastLow, high, 0, 4, 1, 5), lineStart);
    v128.store(place << 1, i32x4.shuffle(lastLow, high, 2, 6, 3, 7), lineStart + 16);

    const goesOn = i32x4.gt_s(size, i32x4.sub(v128.andnot(offsetMask, low), ones));
    const sign = i32x4.shl(goesOn, 31);
    const entry = i32x4.shr_u(i32x4.shl(i32x4.shr_u(low, offsetBits), entryShift + 1), 1);
    v128.store(place, v128.or(v128.or(entry, sign), v128.and(isWrite, i32x4.splat(writeSlot))), slotStart);

    const gap = v128.or(v128.load(place, gapStart), i32x4.gt_s(op, i32x4.splat(fetch)));
    const cycles = v128.bitselect(writeCycles, readCycles, isWrite);
    v128.store(place, i32x4.add(i32x4.min_u(gap, i32x4.splat(mostSpare)), cycles), cyclesStart);

    const inWord = i32x4.sub(v128.andnot(wordMask, low), ones);
    v128.store(place, v128.and(i32x4.min_u(size, inWord), isWrite), bytesStart);
  }
}

/** Leaves of a reference what lies past its first line. */
export function useUpLine(place: i32): void {
  const next = lineAt(place) + 1;
  const used = u32(next) - load<u32>(place, addressLowStart);
  store<u32>(place, load<u32>(place, sizeStart) - used, sizeStart);
  store<u32>(place, u32(next), addressLowStart);
  store<u32>(place, u32(next >> 32), addressHighStart);
  store<u32>(place, 0, gapStart);
  prepare(place >> 2, (place >> 2) + 1);
}
