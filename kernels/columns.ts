// Loops over one column of a batch, a vector at a time. src/trace/columns.ts says what each gives.
import { resultStart } from "./layout/columns.js";

export function widen(count: i32, width: i32): void {
  if (width === 1) {
    for (let i = 0; i < count; i += 4) {
      v128.store(4 * i, i32x4.extend_low_i16x8_u(v128.load8x8_u(i)), resultStart);
    }
  } else {
    for (let i = 0; i < count; i += 4) v128.store(4 * i, v128.load16x4_u(2 * i), resultStart);
  }
}

/** Repeats the last value up to the end of its vector, which changes no least or largest. */
function pad(count: i32, width: i32): void {
  if (width === 1) v128.store(count, v128.load8_splat(count - 1));
  else v128.store(4 * count, v128.load32_splat(4 * count - 4));
}

export function largestByte(count: i32): i32 {
  pad(count, 1);
  let largest = i8x16.splat(0);
  for (let at = 0; at < count; at += 16) largest = i8x16.max_u(largest, v128.load(at));
  v128.store(0, largest);
  let result = 0;
  for (let lane = 0; lane < 16; lane++) result = max<i32>(result, load<u8>(lane));
  return result;
}

/** Of the words, each with `less` taken off and wrapped around. */
export function largestWord(count: i32, less: i32): f64 {
  pad(count, 4);
  const lesser = i32x4.splat(less);
  let largest = i32x4.splat(0);
  for (let at = 0; at < 4 * count; at += 16) largest = i32x4.max_u(largest, i32x4.sub(v128.load(at), lesser));
  v128.store(0, largest);
  return f64(max(max(load<u32>(0), load<u32>(4)), max(load<u32>(8), load<u32>(12))));
}

export function countFrom(first: f64, count: i32): void {
  const pair = f64x2(first, first + 1);
  // Two sums, so that neither waits for the other.
  let even = pair;
  let odd = f64x2.add(pair, f64x2.splat(2));
  for (let at = 0; at < 8 * count; at += 32) {
    v128.store(at, even, resultStart);
    v128.store(at, odd, resultStart + 16);
    even = f64x2.add(even, f64x2.splat(4));
    odd = f64x2.add(odd, f64x2.splat(4));
  }
}
