import type { Design } from "../../contracts/design.js";
import type { Module } from "../../contracts/hardware.js";
import { portsOf } from "../module.js";

/** What the core must be able to do. A feature that no technique asks for costs no logic. */
export interface Features {
  /** Displaced lines move on to other ways. */
  moves: boolean;
  /** A line that hits may have to move. */
  relocates: boolean;
  /** Displaced lines are kept beside the ways, where a miss may find them. */
  hasVictimCache: boolean;
  /** There is a victim register, for lines that move on or are written back. */
  carries: boolean;
  /** Displaced lines are read out. */
  readsVictims: boolean;
  /** Something has to know the address of each line that leaves, even a clean one. */
  tracksLines: boolean;
  /** A write hit goes to the data array at once. */
  writesInPlace: boolean;
  /** A lookup reads only the data ways that happen to be awake. */
  skipsSleepingWays: boolean;
  /** A read's lookup can hit a way whose data it did not read. */
  followsUp: boolean;
  /** An access can have several lookups. */
  looksAgain: boolean;
  /** The lookup policy leaves out ways that a command has to search. */
  narrowsLookup: boolean;
  /** A buffer can tell the way that hits. */
  buffersLine: boolean;
  /** A step can have to wait for a wake. */
  wakes: boolean;
  tagsSavePower: boolean;
  reconfigures: boolean;
  /** Some reconfigurations drop lines from the cache. */
  flushesSelectively: boolean;
  /** A selective flush may have to read a set's tags first. */
  scansTags: boolean;
  /** Lines all over the cache can become invalid at once. */
  expires: boolean;
  /** Some index bits can be masked off. */
  masksIndex: boolean;
  /** The tags tell the home set of each way's line, since no directory does. */
  tagsTellHomes: boolean;
  /** What a lookup policy sees of the offered request's set and tag. */
  showsValid: boolean;
  shownTagBits: number;
  /** A miss leaves the engine for a miss register, and its refill comes back later. */
  parks: boolean;
  /** Lookups also start from the request register. */
  aims: boolean;
  /** That of a refill has to read the tags. */
  refillsReadTags: boolean;
  buffersWrites: boolean;
  /** A write hit can wait for a cycle in which the data array is free. */
  delaysWrites: boolean;
  /** Some requests cannot be accepted ahead of a write hit. */
  writesBlock: boolean;
  /** A line is several rows of the data array. */
  narrow: boolean;
  /** A write can fill a whole line, and then need not read it. */
  writesWholeLines: boolean;
}

/** Techniques ask for features by the nets that they drive and read. */
export function featuresFor(design: Design, parts: readonly Module[], readsWholeSets: boolean): Features {
  const ports = new Map(parts.flatMap(portsOf));
  const driven = (net: string): boolean => ports.has(`${net}_o`);
  const read = (net: string): boolean => ports.has(`${net}_i`);
  const skipsSleepingWays = driven("usable_data") && !driven("usable_tags");
  const followsUp = design.traits.readsTagsAlone || skipsSleepingWays;
  const { missesInFlight, writeBuffer, fastWrites } = design.config;
  const narrow = design.rowsPerLine > 1;
  return {
    moves: driven("movers"),
    relocates: driven("relocate"),
    hasVictimCache: driven("in_victim_cache"),
    // A narrow line that goes no further than memory can stay where it was gathered.
    carries: driven("movers") || (design.writeBack && !narrow),
    readsVictims: design.writeBack || driven("movers") || driven("in_victim_cache"),
    tracksLines: read("moved_home_bank"),
    writesInPlace: !driven("drain"),
    skipsSleepingWays,
    followsUp,
    looksAgain: driven("next_valid") || followsUp,
    narrowsLookup: !readsWholeSets,
    buffersLine: driven("buffer_way"),
    wakes: driven("awake"),
    tagsSavePower: driven("tag_low_power"),
    reconfigures: driven("reconfigure"),
    flushesSelectively: driven("selective_flush"),
    scansTags: driven("selective_flush") && read("way_homes"),
    expires: driven("expire"),
    masksIndex: driven("index_mask"),
    tagsTellHomes: !driven("way_homes"),
    showsValid: read("offered_valid"),
    shownTagBits: ports.get("offered_part_i")?.width ?? 0,
    parks: missesInFlight > 1,
    aims: missesInFlight > 1 || design.traits.commands,
    refillsReadTags: read("moved_home_bank") && !driven("way_homes"),
    buffersWrites: writeBuffer > 0,
    delaysWrites: fastWrites && !design.traits.writesReadData,
    writesBlock: fastWrites && driven("blocked_by_writes"),
    narrow,
    writesWholeLines: design.config.writeAllocate && design.wordBytes === design.lineBytes,
  };
}
