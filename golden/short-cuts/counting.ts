import { countOnes } from "../core/bits.js";
import type { Parts } from "../core/parts.js";
import type { WayMask } from "../core/way-mask.js";

/** Counts primary hits, but not their probes. `repeats` of them were on the way last used in their set. */
export function countHits(parts: Parts, hits: number, writes: number, repeats: number): void {
  const { ledger, registers, replacement } = parts;
  const { counts } = ledger;
  counts.reads += hits - writes;
  counts.writes += writes;
  counts.primaryHits += hits;
  registers.request.rowWrites += hits;
  registers.requestData.rowWrites += writes;
  replacement.hitAgain(repeats);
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
