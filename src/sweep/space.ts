import { InputError } from "../common/errors.js";
import { type Design, deriveDesign } from "../config/design.js";
import { withTechnologyFrom } from "../config/load.js";
import { applyOverrides } from "../config/overrides.js";
import { parseKeys } from "../config/parse.js";
import { installPlugins, withPluginFiles } from "../config/plugins/install.js";
import { isSection, problemsOf } from "../config/resolve.js";
import type { Plugins } from "../config/techniques/installed.js";
import type { ResolvedConfig } from "../config/types.js";
import { loadTechnology, type Technology } from "../power/technology.js";
import { formatCount } from "../report/format.js";
import type { SweepResult } from "../result/sweep-result.js";
import type { Base } from "./base.js";
import { digest } from "./digest.js";
import { located, type Place, type SweepFile } from "./file.js";

/** Every point's results are held in memory, and go into one JSON file. */
const maxCombinations = 50_000;
const maxKeys = 500;
const reasonsShown = 12;

/** One value of one dotted key, and where the file gives it. */
interface Choice {
  key: string;
  value: unknown;
  place: Place;
}

export interface Point {
  id: number;
  settings: Record<string, unknown>;
  design: Design;
  technology: Technology;
}

export interface Space extends Pick<SweepResult, "combinations" | "duplicates" | "refused"> {
  points: Point[];
}

function isInside(key: string, section: string): boolean {
  return `${key}.`.startsWith(`${section}.`);
}

/** The choices for each key. A section that is not in a list only groups its keys. */
function axesOf(file: SweepFile, grid: Record<string, unknown>, at: Place, prefix = ""): Choice[][] {
  return Object.entries(grid).flatMap(([name, given]) => {
    const [key, place] = [prefix + name, [...at, name]];
    if (isSection(given) && Object.keys(given).length > 0) return axesOf(file, given, place, `${key}.`);
    const values = Array.isArray(given) ? given : [given];
    if (values.length === 0) throw new InputError(`${file.where(place)}: ${key}: needs at least one value.`);
    return [values.map((value, index) => ({ key, value, place: [...place, index] }))];
  });
}

function* product([axis, ...others]: readonly Choice[][]): Iterable<Choice[]> {
  if (!axis) yield [];
  else for (const choice of axis) for (const rest of product(others)) yield [choice, ...rest];
}

/** Sections go before the keys inside them, and those of a section that is switched off are left out. */
function inEffect(choices: readonly Choice[]): Choice[] {
  const depth = ({ key }: Choice): number => key.split(".").length;
  const off = choices.filter(({ value }) => value === false || value === null);
  return choices
    .filter((choice) => !off.some((section) => section !== choice && isInside(choice.key, section.key)))
    .sort((a, b) => depth(a) - depth(b));
}

function blame(file: SweepFile, choices: readonly Choice[], key: string): string {
  const culprit =
    choices.findLast((choice) => isInside(key, choice.key)) ??
    choices.find((choice) => choice.key.split(".")[0] === key.split(".")[0]);
  return `${file.where(culprit?.place ?? ["base"])}: ${key}`;
}

/** A value that no cache could have is a slip, and stops the sweep. Only keys that clash are refused. */
function configure(
  file: SweepFile,
  base: Base,
  choices: readonly Choice[],
  plugins: Plugins,
): ResolvedConfig {
  const input = withPluginFiles(applyOverrides(base.written, choices, plugins.installed), plugins);
  const parsed = parseKeys(input, plugins.installed);
  if ("config" in parsed) return withTechnologyFrom(file.beside("."), parsed.config);
  throw new InputError(`${blame(file, choices, parsed.key)}: ${parsed.reason}`);
}

/** Gives the plug-ins of a combination: the base's, unless they are varied. Each list is loaded once. */
function pluginsFor(
  file: SweepFile,
  { config, installed }: Base,
): (choices: readonly Choice[]) => Promise<Plugins> {
  const loaded = new Map<Choice, Plugins>();
  return async (choices) => {
    const choice = choices.find(({ key }) => key === "plugins");
    if (!choice) return { files: config.plugins, installed };
    const locate = (): string => file.where(choice.place);
    const plugins =
      loaded.get(choice) ?? (await installPlugins({ plugins: choice.value ?? [] }, file.beside("."), locate));
    loaded.set(choice, plugins);
    return plugins;
  };
}

/** The same for two configurations that build the same cache. */
export function identityOf(design: Design): string {
  return digest({ ...design.config, banks: design.banks });
}

function gridsOf(file: SweepFile): Choice[][][] {
  const { vary } = file;
  const grids = Array.isArray(vary)
    ? vary.map((grid, index) => axesOf(file, grid, ["vary", index]))
    : [axesOf(file, vary, ["vary"])];
  for (const axes of grids) {
    if (axes.length > maxKeys)
      throw new InputError(
        `${file.where(["vary"])}: vary: names ${formatCount(axes.length)} keys, more than a cache has.`,
      );
    const [twice] = axes.find(([{ key }], at) => axes.findIndex(([other]) => other.key === key) < at) ?? [];
    if (twice)
      throw new InputError(`${file.where(twice.place)}: ${twice.key}: is varied twice. Keep one list.`);
  }
  return grids;
}

/** Every distinct cache that the file's lists make. */
export async function expand(file: SweepFile, base: Base): Promise<Space> {
  const grids = gridsOf(file);
  const combinations = grids.reduce((sum, axes) => sum + axes.reduce((n, { length }) => n * length, 1), 0);
  if (combinations > maxCombinations) {
    throw new InputError(
      `${file.where(["vary"])}: vary: makes ${formatCount(combinations)} combinations, and a sweep takes ${formatCount(maxCombinations)}. Shorten the lists, or split the sweep.`,
    );
  }
  const points = new Map<string, Point>();
  const refusals = new Map<string, Space["refused"][number]>();
  const technologies = new Map<string, Technology>();
  const pluginsOf = pluginsFor(file, base);
  let duplicates = 0;
  for (const choices of grids.flatMap((axes) => [...product(axes)].map(inEffect))) {
    const plugins = await pluginsOf(choices);
    const config = configure(file, base, choices, plugins);
    const [problem] = problemsOf(config, plugins.installed);
    if (problem) {
      const text = `${problem.key}: ${problem.reason}`;
      refusals.set(text, { ...problem, count: (refusals.get(text)?.count ?? 0) + 1 });
      continue;
    }
    const source = config.system.technology;
    const technology =
      technologies.get(source) ??
      (await located(blame(file, choices, "system.technology"), () => loadTechnology(source)));
    technologies.set(source, technology);
    const design = deriveDesign(config, plugins.installed);
    const identity = identityOf(design);
    const settings = Object.fromEntries(choices.map(({ key, value }) => [key, value]));
    if (points.has(identity)) duplicates++;
    else points.set(identity, { id: points.size + 1, settings, design, technology });
  }
  const refused = [...refusals.values()].sort((a, b) => b.count - a.count);
  if (points.size === 0) {
    const reasons = refused
      .slice(0, reasonsShown)
      .map(({ key, reason, count }) => `\n  ${count} × ${key}: ${reason}`);
    if (refused.length > reasonsShown) reasons.push(`\n  and ${refused.length - reasonsShown} more`);
    throw new InputError(`${file.where(["vary"])}: vary: every combination is refused.${reasons.join("")}`);
  }
  return { points: [...points.values()], combinations, duplicates, refused };
}
