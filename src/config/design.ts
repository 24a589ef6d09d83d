import { bitsFor } from "../common/numbers.js";
import type { CoreConfig } from "../contracts/config.js";
import type { Geometry, Organisation, Traits } from "../contracts/design.js";
import type { Blueprint } from "../contracts/technique.js";
import { activate, withItsBases } from "./techniques/activate.js";
import { counterNamesOf, countersOf } from "./techniques/counters.js";
import { builtIn, type Installed } from "./techniques/installed.js";
import type { ResolvedConfig } from "./types.js";

export interface Design extends Blueprint {
  readonly config: ResolvedConfig;
  /** The built-in techniques and those of its plug-ins, whether they are on or not. */
  readonly installed: Installed;
}

const plainTraits: Traits = {
  modes: 0,
  choosesModes: false,
  modeStack: false,
  pcBits: 0,
  wayHints: false,
  errors: false,
  wordsComeFirst: false,
  keepsLine: false,
  commands: false,
  movesLines: false,
  hitsKeepAge: false,
  readsByHome: false,
  readsTagsAlone: false,
  writesReadData: false,
  bankWakeCycles: 0,
  wakesOneSet: false,
  rowState: false,
  rowWakeCycles: 0,
};

export function geometryOf(config: CoreConfig): Geometry {
  const { size, ways, lineBytes, wordBytes, addressBits, dataBytes = lineBytes } = config;
  const sets = size / (ways * lineBytes);
  const offsetBits = bitsFor(lineBytes - 1);
  const indexBits = bitsFor(sets - 1);
  return {
    config,
    ways,
    sets,
    lineBytes,
    lineBits: lineBytes * 8,
    wordBytes,
    wordBits: wordBytes * 8,
    dataBytes,
    dataBits: dataBytes * 8,
    rowsPerLine: lineBytes / dataBytes,
    addressBits,
    wordOffsetBits: bitsFor(wordBytes - 1),
    offsetBits,
    lineAddressBits: addressBits - offsetBits,
    indexBits,
    setBits: Math.max(1, indexBits),
    wayBits: bitsFor(ways - 1),
  };
}

export function deriveDesign(config: ResolvedConfig, installed = builtIn): Design {
  if (config.plugins && installed === builtIn) throw new Error("This cache's plug-ins have not been loaded.");
  const geometry = geometryOf(config);
  const { sets, lineBytes, lineAddressBits, indexBits } = geometry;
  const techniques = activate(config, installed);
  const declared = techniques
    .flatMap(withItsBases)
    .flatMap(({ technique, options }) => Object.entries(technique.traits?.(options, geometry) ?? {}))
    .filter(([, value]) => value);
  const plain: Organisation = { banks: config.banks ?? 1, homeBits: 0, busBytes: lineBytes };
  const { banks, homeBits, busBytes, ...traits } = {
    ...plain,
    ...plainTraits,
    ...Object.fromEntries(declared),
  };
  const bankBits = bitsFor(banks - 1);
  const writeBack = config.writePolicy === "write-back";
  return {
    ...geometry,
    config,
    banks,
    homeBits,
    busBytes,
    rows: sets / banks,
    bankBits,
    rowBits: indexBits - bankBits,
    tagBits: lineAddressBits - indexBits + homeBits,
    writeBack,
    stores: !writeBack || !config.writeAllocate,
    overlaps: config.writeBuffer > 0 || config.earlyRestart || config.missesInFlight > 1,
    traits,
    counterNames: counterNamesOf(installed),
    events: Object.fromEntries(
      countersOf(techniques).flatMap(({ name, event }) => (event ? [[event, name]] : [])),
    ),
    techniques,
    installed,
  };
}
