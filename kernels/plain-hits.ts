// Every hit of a plain cache. golden/short-cuts/plain-run.ts turns what it leaves into counts and cycles.
import {
  addressAt,
  bytesCarried,
  fetch,
  gapAt,
  get,
  highAt,
  lowAt,
  opAt,
  put,
  readGapAt,
  sizeAt,
  useUpLine,
  write,
} from "./cursor.js";
import { logLength } from "./layout/cursor.js";
import { logStart, newestBytes, newestStart, Variable, wayBits, writesStart } from "./layout/plain-hits.js";

export { prepare } from "./cursor.js";

/** If the set holds this line, makes it the newest. Otherwise the set is about to change, so it has none. */
function lookUp(set: u32, lastByte: u64): bool {
  const ways = get(Variable.Ways);
  const line = lastByte >> get(Variable.OffsetBits);
  const addresses = get(Variable.AddressesStart) + 8 * set * ways;
  let matches = 0;
  for (let way = 0; way < ways; way++) matches |= i32(load<u64>(addresses + 8 * way) === line) << way;
  matches &= load<i32>(get(Variable.ValidStart) + 4 * set);

  const logged = get(Variable.Logged);
  if (matches === 0 || logged === logLength) {
    store<u64>(set * newestBytes, 0, newestStart);
    return false;
  }
  store<u64>(set * newestBytes, lastByte, newestStart);
  store<i32>(set * newestBytes, ctz(matches), newestStart + 8);
  store<i32>(4 * logged, (set << wayBits) | ctz(matches), logStart);
  put(Variable.Logged, logged + 1);
  return true;
}

function writeNewest(set: u32, bytes: u32): void {
  const way = load<i32>(set * newestBytes, newestStart + 8);
  const dirty = get(Variable.DirtyStart) + 4 * set;
  store<i32>(dirty, load<i32>(dirty) | (1 << way));
  store<f64>(16 * way, load<f64>(16 * way, writesStart) + 1, writesStart);
  store<f64>(16 * way, load<f64>(16 * way, writesStart + 8) + f64(bytes), writesStart + 8);
  put(Variable.Writes, get(Variable.Writes) + 1);
}

/** Plays the records from `first` up to `last`, or up to a miss or a command. Returns the sum of their gaps. */
export function play(first: i32, last: i32): f64 {
  const offsetBits = get(Variable.OffsetBits);
  const offsetMask: u32 = (1 << offsetBits) - 1;
  const setMask = get(Variable.SetMask);
  const end = last << 2;
  let place = first << 2;
  let gaps: u64 = 0;
  put(Variable.Hits, 0);
  put(Variable.Writes, 0);
  put(Variable.Logged, 0);
  while (true) {
    // Most accesses read within the newest line of their set. A loop of their own keeps its values in registers.
    for (; readGapAt(place) >= 0; place += 4) {
      const low = lowAt(place);
      const newest = ((low >> offsetBits) & setMask) * newestBytes;
      if (load<u32>(newest, newestStart) !== (low | offsetMask)) break;
      if (load<u32>(newest, newestStart + 4) !== highAt(place)) break;
      gaps += u32(readGapAt(place));
    }
    if (place === end || opAt(place) > fetch) break;

    const set = (lowAt(place) >> offsetBits) & setMask;
    const lastByte = addressAt(place) | offsetMask;
    if (load<u64>(set * newestBytes, newestStart) !== lastByte && !lookUp(set, lastByte)) break;
    if (opAt(place) === write) writeNewest(set, bytesCarried(place, get(Variable.WordBytes)));
    gaps += gapAt(place);
    if ((lowAt(place) & offsetMask) + sizeAt(place) - 1 > offsetMask) {
      useUpLine(place, offsetMask);
      put(Variable.Hits, get(Variable.Hits) + 1);
    } else {
      place += 4;
    }
  }
  put(Variable.At, place >> 2);
  put(Variable.Hits, get(Variable.Hits) + (place >> 2) - first);
  return f64(gaps);
}
