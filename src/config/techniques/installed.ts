import { packagePath } from "../../common/package.js";
import type { InstalledTechnique, Technique } from "../../contracts/technique.js";
import * as defaults from "../../defaults.js";
import { coreTemplates } from "../../hardware/module.js";
import * as registry from "../../registry.js";

/** The techniques that a configuration can choose from. */
export type Installed = readonly InstalledTechnique[];

export const defaultTechniques: readonly Technique[] = Object.values(defaults);

function folderOf({ name, provides }: Technique): string {
  const isBus = Array.isArray(provides) && provides.some((capability) => capability.endsWith("-port"));
  return packagePath(isBus ? "buses" : "techniques", name);
}

const registered = Object.values<Technique>(registry).sort((a, b) => (a.name < b.name ? -1 : 1));
const names = [...defaultTechniques, ...registered].map(({ name }) => name);

/** One that builds on a technique that has been taken out goes with it. */
export const builtIn: Installed = [
  ...defaultTechniques.map((technique) => ({ technique, folder: coreTemplates })),
  ...registered
    .filter(({ buildsOn = {} }) => Object.keys(buildsOn).every((base) => names.includes(base)))
    .map((technique) => ({ technique, folder: folderOf(technique) })),
];

/** What a list of plug-ins gives. */
export interface Plugins {
  /** Absolute, so that they keep their meaning wherever the configuration is saved. None makes no list. */
  files?: string[];
  /** With the built-in techniques. */
  installed: Installed;
}

/** For code that compares techniques, and so has to name them, but must outlive any one. */
export function areBuiltIn(...wanted: string[]): boolean {
  return wanted.every((name) => builtIn.some(({ technique }) => technique.name === name));
}
