import { formatBytes } from "../common/bytes.js";
import type { ActiveTechnique } from "../contracts/technique.js";
import { type Design, geometryOf } from "./design.js";
import { activate } from "./techniques/activate.js";
import { countersOf } from "./techniques/counters.js";
import { builtIn } from "./techniques/installed.js";
import type { ResolvedConfig } from "./types.js";

/** The words that reports have for a cache. */
export interface Labels {
  /** Its shape, and what sets it apart from an ordinary one. */
  cache: string;
  /** For each count that its techniques add. */
  counts: Record<string, string>;
}

/** A cache in a document. */
export interface Labelled {
  config: ResolvedConfig;
  /** Only with plug-ins, so that the document can be shown without running them. */
  labels?: Labels;
}

function overlapTraits(config: ResolvedConfig): (string | false)[] {
  const { writeBuffer, earlyRestart, fastWrites, missesInFlight, idBits } = config;
  return [
    writeBuffer > 0 && `${writeBuffer}-line write buffer`,
    earlyRestart && "early restart",
    fastWrites && "fast writes",
    missesInFlight > 1 && `${missesInFlight} misses in flight`,
    idBits > 0 && `${idBits}-bit IDs`,
  ];
}

function labelsFrom(config: ResolvedConfig, techniques: readonly ActiveTechnique[]): Labels {
  const geometry = geometryOf(config);
  const traits = [
    formatBytes(config.size).replace(/^\d+/, "$& "),
    `${config.ways} way${config.ways === 1 ? "" : "s"}`,
    `${config.lineBytes}-byte lines`,
    geometry.rowsPerLine > 1 && `${geometry.dataBytes}-byte rows`,
    config.stateIn === "sram" && "state in SRAM",
    config.writePolicy !== "write-back" && config.writePolicy,
    !config.writeAllocate && "no write-allocate",
    ...techniques.map(({ technique, options }) => technique.describe?.(options, geometry) ?? technique.name),
    ...overlapTraits(config),
  ];
  return {
    cache: traits.filter(Boolean).join(", "),
    counts: Object.fromEntries(countersOf(techniques).map(({ name, label }) => [name, label])),
  };
}

export function labelled({ config, techniques }: Design): Labelled {
  return config.plugins ? { config, labels: labelsFrom(config, techniques) } : { config };
}

export function labelsOf({ config, labels }: Labelled): Labels {
  return labels ?? labelsFrom(config, config.plugins ? [] : activate(config, builtIn));
}
