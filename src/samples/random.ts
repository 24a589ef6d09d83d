import { isValidConfig } from "../config/resolve.js";
import { builtIn, type Installed } from "../config/techniques/installed.js";
import type { CacheConfig } from "../config/types.js";
import type { Dice, Draw, Keys } from "../contracts/samples.js";
import { coreDraws, drawPlain, storageDraws } from "./core.js";
import { overlapDraws } from "./overlap.js";

/** One way to draw a technique, or some keys of the core. A cache has one of a family at most. */
export interface Variant {
  owner: string;
  family: string;
  draw: Draw;
}

export interface Recipe {
  installed?: Installed;
  /** What the cache must have. */
  wanted?: readonly Variant[];
  /** What it may have besides. By default anything. */
  among?: readonly Variant[];
  mostWays?: number;
}

export function variantsOf(installed: Installed = builtIn): Variant[] {
  return [
    ...Object.entries(coreDraws).map(([family, draw]) => ({ owner: "core", family, draw })),
    ...Object.entries(overlapDraws).map(([family, draw]) => ({ owner: "overlap", family, draw })),
    ...Object.entries(storageDraws).map(([family, draw]) => ({ owner: "storage", family, draw })),
    ...installed.flatMap(({ technique: { name, chosenBy, samples } }) =>
      (samples?.draws ?? []).map((draw) => ({ owner: name, family: chosenBy ?? name, draw })),
    ),
  ];
}

function shuffled<Item>(dice: Dice, items: Iterable<Item>): Item[] {
  const left = [...items];
  return [...left].map(() => left.splice(dice.below(left.length), 1)[0]);
}

/** Caches that are drawn before the wanted variants are taken to exclude each other. */
const patience = 50;

function draw(dice: Dice, recipe: Recipe): { config: CacheConfig; variants: Variant[] } | undefined {
  const { installed = builtIn, wanted = [], among = variantsOf(installed), mostWays = 32 } = recipe;
  let config: Keys | undefined;
  for (let draws = 0; !config || !isValidConfig(config, installed); draws++) {
    if (draws === patience) return undefined;
    config = drawPlain(dice, mostWays);
    for (const variant of wanted) Object.assign(config, variant.draw(dice, config));
  }
  const variants = [...wanted];
  for (const family of shuffled(dice, new Set(among.map((variant) => variant.family)))) {
    if (wanted.some((variant) => variant.family === family) || dice.chance(50)) continue;
    const variant = dice.pick(among.filter((one) => one.family === family));
    const drawn = variant.draw(dice, config);
    const larger: Keys = {
      ...drawn,
      ...config,
      system: { ...Object(drawn.system), ...Object(config.system) },
    };
    if (!isValidConfig(larger, installed)) continue;
    config = larger;
    variants.push(variant);
  }
  return { config: config as CacheConfig, variants };
}

/**
 * Draws a small cache that has what is wanted, unless none can. Half of the other families then offer a
 * variant, in any order, and it is added if it goes with those before it.
 */
export function randomConfig(dice: Dice, recipe: Recipe = {}): CacheConfig | undefined {
  return draw(dice, recipe)?.config;
}

/** Random caches without end. Each has two variants that have not yet met, so that no pair is left to luck. */
export function* pairedConfigs(dice: Dice, recipe: Recipe = {}): Generator<CacheConfig, never> {
  const { wanted = [], among = variantsOf(recipe.installed) } = recipe;
  const free = among.filter(({ family }) => !wanted.some((variant) => variant.family === family));
  const pairs = new Set(
    free.flatMap((one, place) =>
      free.slice(0, place).flatMap((other) => (one.family === other.family ? [] : [[one, other]])),
    ),
  );
  for (;;) {
    const met: Variant[][] = [];
    // Each round starts with a cache of its own, so it has one even where no two variants go together.
    for (const pair of [[], ...shuffled(dice, pairs)]) {
      if (met.some((variants) => pair.every((variant) => variants.includes(variant)))) continue;
      const drawn = draw(dice, { ...recipe, among, wanted: [...wanted, ...pair] });
      if (drawn) {
        met.push(drawn.variants);
        yield drawn.config;
      } else if (!pairs.delete(pair)) {
        throw new Error(
          `No small cache takes the draws of ${wanted.map(({ owner }) => owner).join(" and ")}.`,
        );
      }
    }
  }
}
