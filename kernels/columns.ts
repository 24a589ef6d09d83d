// Loops over a column of src/trace/vector-batch.ts, 16 bytes at a time. Each takes where its column starts.
// A column has room for whole vectors, so the last one may run past the last record.

export function widenBytes(from: i32, to: i32, count: i32): void {
  for (let i = 0; i < count; i += 4)
    v128.store(to + 4 * i, i32x4.extend_low_i16x8_u(v128.load8x8_u(from + i)));
}

export function widenHalves(from: i32, to: i32, count: i32): void {
  for (let i = 0; i < count; i += 4) v128.store(to + 4 * i, v128.load16x4_u(from + 2 * i));
}

export function largestByte(start: i32, count: i32): i32 {
  const end = start + count;
  let lanes = i8x16.splat(0);
  let at = start;
  for (; at + 16 <= end; at += 16) lanes = i8x16.max_u(lanes, v128.load(at));
  let largest = 0;
  for (let lane = 0; lane < 16; lane++) {
    largest = max<i32>(largest, i8x16.extract_lane_u(i8x16.swizzle(lanes, i8x16.splat(i8(lane))), 0));
  }
  for (; at < end; at++) largest = max<i32>(largest, load<u8>(at));
  return largest;
}

export function countByte(start: i32, count: i32, value: i32): i32 {
  const end = start + count;
  let found = 0;
  let at = start;
  for (; at + 16 <= end; at += 16)
    found += popcnt(i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(i8(value)))));
  for (; at < end; at++) found += i32(load<u8>(at) === value);
  return found;
}

/** Of the words less `less`, where a negative one wraps around. */
export function largestWord(start: i32, count: i32, less: u32): f64 {
  const end = start + 4 * count;
  let lanes = i32x4.splat(0);
  let at = start;
  for (; at + 16 <= end; at += 16) lanes = i32x4.max_u(lanes, i32x4.sub(v128.load(at), i32x4.splat(less)));
  lanes = i32x4.max_u(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  let largest = max<u32>(i32x4.extract_lane(lanes, 0), i32x4.extract_lane(lanes, 1));
  for (; at < end; at += 4) largest = max(largest, load<u32>(at) - less);
  return f64(largest);
}

export function countFrom(start: i32, count: i32, first: f64): void {
  let pair = f64x2(first, first + 1);
  for (let at = start; at < start + 8 * count; at += 32) {
    v128.store(at, pair);
    v128.store(at, f64x2.add(pair, f64x2.splat(2)), 16);
    pair = f64x2.add(pair, f64x2.splat(4));
  }
}
