import type { Problem } from "../fields.js";
import type { ResolvedConfig } from "../schema.js";

/** A bit for each line is kept in one Verilog vector, and this is the longest that every tool must take. */
const maxFlaggedLines = 65536;

/** Each is a pair of techniques that does not work together, the key to blame, and why. */
const clashes: [(config: ResolvedConfig) => unknown, string, string][] = [
  [
    ({ lookup, levels }) => lookup.kind !== "parallel" && levels,
    "lookup.kind",
    "levels has its own order of probes, and reads fewer ways with levels.steer.",
  ],
  [
    ({ lookup, setBuffer }) => lookup.kind !== "parallel" && setBuffer !== "none",
    "setBuffer",
    "holds a whole set, which only a parallel lookup reads. Use lineBuffer.",
  ],
  [
    ({ lineBuffer, setBuffer }) => lineBuffer && setBuffer !== "none",
    "lineBuffer",
    "adds nothing to a set buffer, which holds that line already.",
  ],
  [
    ({ lineBuffer, lookup }) => lineBuffer && lookup.kind === "switched",
    "lineBuffer",
    "a switched lookup has its own line buffer, which software turns on.",
  ],
  [
    ({ retention, levels }) => levels && retention && retention.kind !== "drowsy",
    "retention.kind",
    "levels already decides which sets rest and where lines go, so only drowsy joins it.",
  ],
  [
    ({ retention, levels }) => retention && levels?.directory === "none",
    "levels.directory",
    "a purge would wake every drowsy line. Use nod or vsl with retention.",
  ],
  [
    ({ retention, levels }) => levels && retention?.kind === "drowsy" && retention.wakeAhead !== "none",
    "retention.wakeAhead",
    "with levels the next line's set depends on the mode, so waking ahead is not built.",
  ],
  [({ resize, levels }) => resize && levels, "resize", "levels resizes the cache itself."],
  [
    ({ resize, retention }) => resize && retention,
    "resize",
    "it and retention would both drive the rows' power.",
  ],
  [
    ({ resize, lookup }) =>
      resize?.kind === "miss-tags" && lookup.kind === "sequential" && lookup.placement !== "none",
    "lookup.placement",
    "moves lines between ways that miss-tags may have switched off.",
  ],
];

export function* combinationProblems(config: ResolvedConfig): Iterable<Problem> {
  for (const [holds, key, reason] of clashes) if (holds(config)) yield { key, reason };
  const lines = config.size / config.lineBytes;
  const flagged = {
    retention: config.retention,
    resize: config.resize,
    "lookup.kind": config.lookup.kind === "limited",
  };
  for (const [key, used] of Object.entries(flagged)) {
    if (used && lines > maxFlaggedLines) {
      yield { key, reason: `is built for up to ${maxFlaggedLines} lines, and this cache has ${lines}.` };
    }
  }
}
