// The switches of golden/techniques/leakage/active-banks.ts. Every second access of a first-level trace can make one.
import {
  doublesPerGroup,
  Group,
  groupsStart,
  holdsStart,
  listBytes,
  listsStart,
  stepsStart,
  Total,
  totalsStart,
  Variable,
} from "./banks/layout.js";
import { get, put } from "./variables.js";

function total(what: Total): f64 {
  return load<f64>(8 * what, totalsStart);
}

function addToTotal(what: Total, amount: f64): void {
  store<f64>(8 * what, total(what) + amount, totalsStart);
}

function placeOf(group: i32, what: Group): i32 {
  return groupsStart + 8 * (doublesPerGroup * group + what);
}

function add(at: i32, amount: f64): void {
  store<f64>(at, load<f64>(at) + amount);
}

function successorOf(group: i32, place: i32): i32 {
  return load<u8>(listBytes * group + place, listsStart);
}

/** Returns 1 if that wakes it, and else 0. */
function hold(group: i32, cycle: f64): i32 {
  const holds = load<u8>(group, holdsStart);
  store<u8>(group, holds + 1, holdsStart);
  if (holds > 0) return 0;
  store<f64>(placeOf(group, Group.WokenIn), total(Total.Run));
  add(placeOf(group, Group.Wakes), 1);
  add(placeOf(group, Group.Slept), cycle);
  return 1;
}

/** Returns 1 if that puts it to sleep, and else 0. */
function release(group: i32, cycle: f64): i32 {
  const holds = load<u8>(group, holdsStart);
  store<u8>(group, holds - 1, holdsStart);
  if (holds > 1) return 0;
  add(placeOf(group, Group.Slept), -cycle);
  return 1;
}

function learn(from: i32, to: i32): void {
  const successors = get(Variable.Successors);
  for (let place = 0; place < successors; place++) if (successorOf(from, place) === to) return;
  const before = load<u64>(listBytes * from, listsStart);
  const after = ((before << 8) | to) & (u64.MAX_VALUE >> (64 - 8 * successors));
  store<u64>(listBytes * from, after, listsStart);
  addToTotal(Total.Learnings, 1);
  addToTotal(Total.ListFlips, i32(popcnt(before ^ after)));
}

function switchTo(to: i32, cycle: f64): void {
  const from = get(Variable.Current);
  const successors = get(Variable.Successors);
  if (cycle >= total(Total.UsableFrom)) addToTotal(Total.Run, 1);
  let wakes = 0;
  let sleeps = 0;
  // A group itself comes before its successors.
  for (let place = -1; place < successors; place++)
    wakes += hold(place < 0 ? to : successorOf(to, place), cycle);
  for (let place = -1; place < successors; place++)
    sleeps += release(place < 0 ? from : successorOf(from, place), cycle);
  if (wakes > 0) store<f64>(8 * Total.UsableFrom, cycle + get(Variable.WakeCycles), totalsStart);
  if (get(Variable.Learns)) learn(from, to);
  addToTotal(Total.Switches, 1);
  addToTotal(Total.StateFlips, wakes + sleeps + popcnt(from ^ to));
  put(Variable.Current, to);
}

/** A step needs this set in this cycle. Returns the cycles that it waits. */
export function need(set: i32, cycle: f64): i32 {
  const group = set >> get(Variable.Shift);
  if (group !== get(Variable.Current)) switchTo(group, cycle);
  const isWaking = load<f64>(placeOf(group, Group.WokenIn)) === total(Total.Run);
  return isWaking && cycle < total(Total.UsableFrom) ? i32(total(Total.UsableFrom) - cycle) : 0;
}

/** Each wait delays the steps after it. Returns their sum. */
export function needAll(steps: i32, later: f64): i32 {
  let waited = 0;
  let stalls = 0;
  for (let at = 0; at < 8 * steps; at += 8) {
    const cycles = need(load<i32>(at, stepsStart), later + (waited - load<i32>(at, stepsStart + 4)));
    waited += cycles;
    stalls += i32(cycles > 0);
  }
  put(Variable.Stalls, stalls);
  return waited;
}
