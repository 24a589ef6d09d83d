import type { Design } from "../config/design.js";

/** What the core must be able to do. Its parts ask this, and not which technique is in use. */
export interface Traits {
  /** Lines can be dirty. */
  writeBack: boolean;
  /** Some writes go straight to memory. */
  stores: boolean;
  /** Lines move from way to way. */
  moves: boolean;
  /** Displaced lines are read out, to be moved or written back. */
  lifts: boolean;
  /** Something has to know the address of each line that leaves, even a clean one. */
  tracksLines: boolean;
  /** A write's probes read data, as a read's do. */
  writesReadData: boolean;
  /** A probe can hit a way whose data is needed but was not read. */
  rereads: boolean;
  /** A write hit goes to the data array at once. */
  writesInPlace: boolean;
  /** Some changes drop lines from the cache. */
  purges: boolean;
  /** Cycles that a row takes to wake; 0 where nothing sleeps. */
  wakeCycles: number;
}

export function traitsOf({ config }: Design): Traits {
  const { levels, setBuffer } = config;
  const writeBack = config.writePolicy === "write-back";
  const moves = levels !== undefined;
  const writesReadData = setBuffer !== "none";
  return {
    writeBack,
    stores: !writeBack || !config.writeAllocate,
    moves,
    lifts: writeBack || moves,
    tracksLines: levels !== undefined && levels.directory !== "none",
    writesReadData,
    rereads: moves && !writesReadData,
    writesInPlace: setBuffer !== "write-back",
    purges: levels?.directory === "none",
    wakeCycles: levels?.wakeCycles ?? 0,
  };
}
