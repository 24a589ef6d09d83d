import { isDeepStrictEqual } from "node:util";
import { listOf, someOf } from "../../common/wording.js";
import { deriveDesign } from "../../config/design.js";
import type { ResolvedConfig } from "../../config/types.js";
import type { Cache } from "../cache.js";

export interface NamedCache extends Cache {
  name: string;
}

export interface Entrant extends NamedCache {
  /** The index of the entrant that it is held against. */
  baseline: number;
}

/** Smaller SRAMs cost less to read, so a baseline that leaves its banks open takes those of its rival. */
function bankedLike(baseline: NamedCache, rival: Cache): NamedCache {
  const { config, installed, sets, banks: own } = baseline.design;
  const { banks } = rival.design;
  if (banks === own || own > 1 || config.banks !== undefined || banks > sets) return baseline;
  return { ...baseline, design: deriveDesign({ ...config, banks }, installed) };
}

/** Every cache that has to be run: each rival, after the baseline as banked for it. */
export function lineUp([baseline, ...rivals]: readonly NamedCache[]): Entrant[] {
  const groups = new Map<number, NamedCache[]>();
  for (const rival of rivals) {
    const banked = bankedLike(baseline, rival);
    groups.set(banked.design.banks, [...(groups.get(banked.design.banks) ?? [banked]), rival]);
  }
  const entrants: Entrant[] = [];
  for (const group of groups.values()) {
    const first = entrants.length;
    entrants.push(...group.map((cache) => ({ ...cache, baseline: first })));
  }
  return entrants;
}

/** Says how the baseline was banked, and where banks still differ. */
export function bankingNotes(given: NamedCache, entrants: readonly Entrant[]): string[] {
  return entrants.flatMap(({ name, design: { banks }, baseline }, index) => {
    const base = entrants[baseline].design.banks;
    if (banks !== base) {
      return `Banks differ: ${name} has ${banks} a way and ${given.name} has ${base}. That alone changes their energy.`;
    }
    if (index !== baseline || banks === given.design.banks) return [];
    const rivals = entrants.slice(index + 1).filter((rival) => rival.baseline === index);
    return `${name} is split into ${banks} banks a way, like ${listOf(
      rivals.map((rival) => rival.name),
      "and",
    )}.`;
  });
}

/** `system` values that differ from the baseline's, which the ratios would pass off as the cache's doing. One a key. */
export function surroundingWarnings([baseline, ...rivals]: readonly NamedCache[]): string[] {
  const base = baseline.design.config.system;
  return (Object.keys(base) as (keyof ResolvedConfig["system"])[]).flatMap((key) => {
    const settingOf = ({ design }: Cache): unknown => design.config.system[key];
    const others = rivals.filter((rival) => !isDeepStrictEqual(settingOf(rival), base[key]));
    if (others.length === 0) return [];
    const distinct = [...new Set(others.map((rival) => String(settingOf(rival))))];
    const against = distinct.length > 1 ? ", against" : " and";
    const values =
      [base[key], ...others.map(settingOf)].some((value) => typeof value === "object") || key === "energy"
        ? ""
        : ` (${someOf(distinct)}${against} ${base[key]})`;
    const names = others.length > 1 ? `${others.length} designs` : others[0].name;
    return `${names} and ${baseline.name} differ in system.${key}${values}, so their ratios show more than the caches.`;
  });
}
