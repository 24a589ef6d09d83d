/** The counts that the core keeps. Techniques add their own. */
export const coreCounts = [
  ...["accesses", "reads", "writes", "misses", "readMisses", "writeMisses"],
  ...["writebacks", "memoryReads", "memoryWrites", "tagWays", "dataWays"],
  ...["primaryHits", "secondaryHits", "sleepHits", "primaryWays"],
  ...["secondaryProbes", "secondaryWays", "sleepProbes", "sleepWays", "extraProbes", "wakeStalls"],
  "sharedRefills",
] as const;
