import { builtIn, type Installed } from "../config/techniques/installed.js";
import type { CacheConfig } from "../config/types.js";
import type { Corner, Keys } from "../contracts/samples.js";
import type { Technique } from "../contracts/technique.js";
import { coreCorners, coreExamples, edges, smallCache } from "./core.js";
import { overlapCorners } from "./overlap.js";

/** A corner as a whole configuration. */
export interface CornerCache {
  name: string;
  /** The technique that declares it, unless the core does. */
  owner?: string;
  config: CacheConfig;
  also: NonNullable<Corner["also"]>;
  /** A count that it must raise. */
  shows?: string;
}

function atEachEdge([name, corner]: [string, Corner]): [string, Corner][] {
  if (!corner.atEveryEdge) return [[name, corner]];
  return Object.entries(edges).map(([edgeName, edge]) => [
    `${name}, ${edgeName}`,
    { ...corner, keys: { ...edge.keys, ...corner.keys }, with: { ...edge.with, ...corner.with } },
  ]);
}

/** The awkward caches of the core and of every technique. */
export function cornersOf(installed: Installed = builtIn): CornerCache[] {
  const techniques = installed.map(({ technique }) => technique);
  const names = techniques.map(({ name }) => name);
  const core = {
    name: undefined,
    samples: { corners: { ...edges, ...coreCorners, ...overlapCorners }, shows: undefined },
  };
  return [core, ...techniques].flatMap(({ name: owner, samples }) =>
    Object.entries(samples?.corners ?? {})
      .flatMap(atEachEdge)
      .map(([name, { keys, with: partners = {}, also = [] }]) => {
        const others = names.map((partner) => partners[partner]);
        const config = Object.assign({}, smallCache, ...others, keys);
        return { name: `${owner ?? "core"}: ${name}`, owner, config, also, shows: samples?.shows };
      }),
  );
}

/** The options that the manual's tables list, each with the keys that switch it on. */
export function examplesOf(installed: Installed = builtIn): Record<string, Keys> {
  const familyOf = ({ chosenBy, schema = {}, name }: Technique): string =>
    chosenBy ?? Object.keys(schema)[0] ?? name;
  const techniques = installed
    .map(({ technique }) => technique)
    .sort((a, b) => familyOf(a).localeCompare(familyOf(b), "en"));
  return Object.assign({}, ...techniques.map(({ samples }) => samples?.examples), coreExamples);
}
