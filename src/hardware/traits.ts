import type { Design } from "../config/design.js";
import type { ResolvedConfig } from "../config/schema.js";

/** What the core must be able to do. Its parts ask this, and not which technique is in use. */
export interface Traits {
  /** Lines can be dirty. */
  writeBack: boolean;
  /** Some writes go straight to memory. */
  stores: boolean;
  /** Memory can answer with an error. */
  errors: boolean;
  /** Commands can clean or invalidate, and can name one line. */
  commands: boolean;
  /** Displaced lines move on to other ways. */
  moves: boolean;
  /** A line that hits may have to move. */
  relocates: boolean;
  /** Displaced lines are kept beside the ways, where a miss may find them. */
  rescues: boolean;
  /** There is a victim register, for lines that move on or are written back. */
  carries: boolean;
  /** Displaced lines are read out. */
  lifts: boolean;
  /** Something has to know the address of each line that leaves, even a clean one. */
  tracksLines: boolean;
  /** A write's probes read data, as a read's do. */
  writesReadData: boolean;
  /** A write hit goes to the data array at once. */
  writesInPlace: boolean;
  /** A probe reads only the data ways that happen to be awake. */
  skipsSleepers: boolean;
  /** A read's probe can hit a way whose data it did not read. */
  followsUp: boolean;
  /** Some changes drop lines from the cache. */
  purges: boolean;
  /** A purge may have to read a set's tags first. */
  surveys: boolean;
  /** Cycles that a sleeping bank takes to wake; 0 where none sleeps. */
  bankWakeCycles: number;
  /** What single rows do when they rest, or false. */
  rowRest: "sleep" | "off" | false;
  /** Cycles that such a row takes to wake. */
  rowWakeCycles: number;
}

function probesTagsAlone({ lookup }: ResolvedConfig): boolean {
  return lookup.kind === "phased" || (lookup.kind === "predicted" && lookup.probe !== "way");
}

export function traitsOf({ config }: Design): Traits {
  const { levels, setBuffer, lookup, retention, resize } = config;
  const writeBack = config.writePolicy === "write-back";
  const placement = lookup.kind === "sequential" ? lookup.placement : "none";
  const moves = levels !== undefined || placement !== "none";
  const rescues = lookup.kind === "limited" && lookup.victims > 0;
  const writesReadData = setBuffer !== "none";
  const skipsSleepers = retention?.kind === "drowsy" && retention.tags === "awake" && !writesReadData;
  const decays = retention?.kind === "decay";
  const surveys = levels?.directory === "none" || resize?.kind === "sets";
  return {
    writeBack,
    stores: !writeBack || !config.writeAllocate,
    errors: config.memoryPort === "axi4",
    commands: config.controlPort,
    moves,
    relocates: levels !== undefined || placement === "promote",
    rescues,
    carries: writeBack || moves,
    lifts: writeBack || moves || rescues,
    tracksLines: levels !== undefined && levels.directory !== "none",
    writesReadData,
    writesInPlace: setBuffer !== "write-back",
    skipsSleepers,
    followsUp: probesTagsAlone(config) || skipsSleepers,
    purges: surveys || resize !== undefined || (decays && writeBack),
    surveys,
    bankWakeCycles: levels?.wakeCycles ?? 0,
    rowRest: resize || decays ? "off" : retention !== undefined && "sleep",
    rowWakeCycles: (retention ?? resize)?.wakeCycles ?? 0,
  };
}
