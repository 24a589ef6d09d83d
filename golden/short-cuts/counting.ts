import { countOnes } from "../core/bits.js";
import type { Parts } from "../core/parts.js";
import type { WayMask } from "../core/way-mask.js";

/** Counts primary hits, but neither their probes nor the order of use. */
export function countAccesses({ ledger, registers }: Parts, reads: number, writes: number): void {
  const { counts } = ledger;
  counts.reads += reads;
  counts.writes += writes;
  counts.primaryHits += reads + writes;
  registers.request.rowWrites += reads + writes;
  registers.requestData.rowWrites += writes;
}

/** Counts primary probes of one set: all read the tags of some ways, and `dataProbes` of them data too. */
export function countProbes(
  { lines, ledger }: Parts,
  set: number,
  tagWays: WayMask,
  probes: number,
  dataWays: WayMask,
  dataProbes: number,
): void {
  lines.tags.read(set, tagWays, probes);
  lines.data.read(set, dataWays, dataProbes);
  ledger.counts.primaryWays += probes * countOnes(tagWays);
  ledger.counts.dataWays += dataProbes * countOnes(dataWays);
}
