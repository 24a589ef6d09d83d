// The switches of golden/techniques/leakage/active-banks.ts. Every second access of a first-level trace can make one.
import {
  Group,
  groupsStart,
  holdsStart,
  listBytes,
  listsStart,
  stepsStart,
  sumsPerGroup,
  Total,
  totalsStart,
  Variable,
} from "./banks/layout.js";
import { get, put } from "./variables.js";

function total(what: Total): i64 {
  return load<i64>(8 * what, totalsStart);
}

function addToTotal(what: Total, amount: i64): void {
  store<i64>(8 * what, total(what) + amount, totalsStart);
}

function sumOf(group: i32, what: Group): i64 {
  return load<i64>(8 * (sumsPerGroup * group + what), groupsStart);
}

function setSum(group: i32, what: Group, value: i64): void {
  store<i64>(8 * (sumsPerGroup * group + what), value, groupsStart);
}

function listOf(group: i32): u64 {
  return load<u64>(listBytes * group, listsStart);
}

/** Holds a group and its successors. Returns how many of them that wakes. */
function hold(first: i32, cycle: i64): i64 {
  let woken: i64 = 0;
  let group = first;
  for (let left = get(Variable.Successors), rest = listOf(first); left >= 0; left--, rest >>= 8) {
    const holds = load<u8>(group, holdsStart);
    const wakes = i64(holds === 0);
    store<u8>(group, holds + 1, holdsStart);
    setSum(group, Group.WokenIn, select<i64>(total(Total.Run), sumOf(group, Group.WokenIn), holds === 0));
    setSum(group, Group.Wakes, sumOf(group, Group.Wakes) + wakes);
    setSum(group, Group.Slept, sumOf(group, Group.Slept) + (-wakes & cycle));
    woken += wakes;
    group = u8(rest);
  }
  return woken;
}

/** Likewise, of those that it puts to sleep. */
function release(first: i32, cycle: i64): i64 {
  let fallen: i64 = 0;
  let group = first;
  for (let left = get(Variable.Successors), rest = listOf(first); left >= 0; left--, rest >>= 8) {
    const holds = load<u8>(group, holdsStart);
    const sleeps = i64(holds === 1);
    store<u8>(group, holds - 1, holdsStart);
    setSum(group, Group.Slept, sumOf(group, Group.Slept) - (-sleeps & cycle));
    fallen += sleeps;
    group = u8(rest);
  }
  return fallen;
}

function learn(from: i32, to: i32): void {
  const places = (1 << get(Variable.Successors)) - 1;
  const before = listOf(from);
  const isNew = (i8x16.bitmask(i8x16.eq(i64x2.splat(before), i8x16.splat(i8(to)))) & places) === 0;
  const shifted = ((before << 8) | to) & (u64.MAX_VALUE >> (64 - 8 * get(Variable.Successors)));
  const after = select<u64>(shifted, before, isNew);
  store<u64>(listBytes * from, after, listsStart);
  addToTotal(Total.Learnings, i64(isNew));
  addToTotal(Total.ListFlips, popcnt(before ^ after));
}

function switchTo(to: i32, cycle: i64): void {
  const from = get(Variable.Current);
  const usableFrom = total(Total.UsableFrom);
  addToTotal(Total.Run, i64(cycle >= usableFrom));
  const wakes = hold(to, cycle);
  const sleeps = release(from, cycle);
  addToTotal(Total.UsableFrom, -i64(wakes > 0) & (cycle + get(Variable.WakeCycles) - usableFrom));
  if (get(Variable.Learns)) learn(from, to);
  addToTotal(Total.Switches, 1);
  addToTotal(Total.StateFlips, wakes + sleeps + popcnt(from ^ to));
  put(Variable.Current, to);
}

/**
 * Takes the steps at `stepsStart` in turn, and returns the cycles that they wait. Each wait delays the steps after it.
 * Nothing here branches on what a group holds, which the host could not guess.
 */
export function need(steps: i32, later: f64): i32 {
  let delayed = i64(later);
  let stalls = 0;
  for (let at = 0; at < 8 * steps; at += 8) {
    const group = load<i32>(at, stepsStart) >> get(Variable.Shift);
    const cycle = delayed - load<i32>(at, stepsStart + 4);
    if (group !== get(Variable.Current)) switchTo(group, cycle);
    const left = total(Total.UsableFrom) - cycle;
    const waits = i32(sumOf(group, Group.WokenIn) === total(Total.Run)) & i32(left > 0);
    delayed += -i64(waits) & left;
    stalls += waits;
  }
  put(Variable.Stalls, stalls);
  return i32(delayed - i64(later));
}
