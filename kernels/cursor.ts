// The records in hand, as golden/core/cursor.ts has them. A place is 4 times the index of a record.
import {
  addressHighStart,
  addressLowStart,
  gapStart,
  opStart,
  readGapStart,
  sizeStart,
} from "./layout/cursor.js";

/** As in `Op`, where a read is 0. */
export const write: u32 = 1;
export const fetch: u32 = 2;

export function get(variable: i32): i32 {
  return load<i32>(variable << 2);
}

export function put(variable: i32, value: i32): void {
  store<i32>(variable << 2, value);
}

export function opAt(place: i32): u32 {
  return load<u8>(place >> 2, opStart);
}

export function lowAt(place: i32): u32 {
  return load<u32>(place, addressLowStart);
}

export function highAt(place: i32): u32 {
  return load<u32>(place, addressHighStart);
}

export function addressAt(place: i32): u64 {
  return (u64(highAt(place)) << 32) | lowAt(place);
}

export function sizeAt(place: i32): u32 {
  return load<u32>(place, sizeStart);
}

export function gapAt(place: i32): u32 {
  return load<u32>(place, gapStart);
}

/** The gap of a read or a fetch within one line. It is negative for any other record, and past the last. */
export function readGapAt(place: i32): i32 {
  return load<i32>(place, readGapStart);
}

/** Works out `readGapAt` for records that have just been loaded, four at a time. */
export function prepare(records: i32, lineBytes: i32): void {
  const offsetMask = i32x4.splat(lineBytes - 1);
  const room = i32x4.splat(lineBytes);
  const otherOps = i32x4.splat(~fetch);
  for (let place = 0; place < 4 * records; place += 16) {
    const ops = i32x4.extend_low_i16x8_u(v128.load8x8_u(place >> 2, opStart));
    const ends = i32x4.add(
      v128.and(v128.load(place, addressLowStart), offsetMask),
      v128.load(place, sizeStart),
    );
    const isOther = v128.or(i32x4.gt_s(v128.and(ops, otherOps), i32x4.splat(0)), i32x4.gt_s(ends, room));
    v128.store(place, v128.or(v128.load(place, gapStart), isOther), readGapStart);
  }
  store<i32>(4 * records, -1, readGapStart);
}

/** A write carries only the bytes of its first word. */
export function bytesCarried(place: i32, wordBytes: u32): u32 {
  return min(sizeAt(place), wordBytes - (lowAt(place) & (wordBytes - 1)));
}

/** Leaves of a reference what lies past its first line. */
export function useUpLine(place: i32, offsetMask: u32): void {
  const next = (addressAt(place) | offsetMask) + 1;
  store<u32>(place, sizeAt(place) - (u32(next) - lowAt(place)), sizeStart);
  store<u32>(place, u32(next), addressLowStart);
  store<u32>(place, u32(next >> 32), addressHighStart);
  store<u32>(place, 0, gapStart);
}
