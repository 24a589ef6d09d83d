import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, extname, join, resolve } from "node:path";
import { systemReason } from "../config/text-file.js";
import { InputError } from "../errors.js";
import type { Technology } from "../power/technology.js";
import type { Result } from "../result/result.js";

export interface ExportOptions {
  /** A folder for Accelergy's action_counts.yaml and ERT.yaml. */
  accelergy?: string;
  /** An XML file for McPAT's statistics of the cache. */
  mcpat?: string;
  /** A CSV file with a line for each array. */
  csv?: string;
}

interface Target {
  flag: string;
  path: string;
  ending: string;
}

type FileOptions = ExportOptions & { saif?: string; html?: string };

const accelergyNames = ["action_counts.yaml", "ERT.yaml"] as const;

function targetsOf({ accelergy, mcpat, csv, saif, html }: FileOptions): Target[] {
  const targets = [
    ...accelergyNames.map((name) => ({
      flag: "accelergy",
      path: accelergy && join(accelergy, name),
      ending: ".yaml",
    })),
    { flag: "mcpat", path: mcpat, ending: ".xml" },
    { flag: "csv", path: csv, ending: ".csv" },
    { flag: "saif", path: saif, ending: ".saif" },
    { flag: "html", path: html, ending: ".html" },
  ];
  return targets.filter((target): target is Target => target.path !== undefined);
}

/** The file that a path leads to, through any links. */
function located(path: string): string {
  return existsSync(path) && statSync(path).isFile() ? realpathSync(path) : resolve(path);
}

function isDevice(path: string): boolean {
  const stats = existsSync(path) ? statSync(path) : undefined;
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

function obstacle({ path, ending }: Target): string | undefined {
  if (isDevice(path)) return undefined;
  if (existsSync(path)) {
    const stats = statSync(path);
    if (stats.isDirectory()) return "it is a folder";
    if (stats.size > 0 && extname(path).toLowerCase() !== ending)
      return `it exists, and only a ${ending} file is replaced`;
  }
  let folder = dirname(located(path));
  while (!existsSync(folder)) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) return `${folder} is not a folder`;
  try {
    accessSync(folder, constants.W_OK);
    return undefined;
  } catch (error) {
    return systemReason(error);
  }
}

/** Refuses, before any long work, a file that could not be written or whose loss would hurt. */
export function checkTargets(options: FileOptions, inputs: readonly unknown[]): void {
  const taken = new Map(
    inputs
      .filter((input): input is string => typeof input === "string" && existsSync(input))
      .map((input) => [located(input), "it is an input of this run"]),
  );
  for (const target of targetsOf(options)) {
    const { flag, path } = target;
    if (path === "") throw new InputError(`--${flag} is empty. It must name where to write.`);
    const reason = taken.get(located(path)) ?? obstacle(target);
    if (reason) throw new InputError(`--${flag} cannot write ${path}: ${reason}. Choose another name.`);
    taken.set(located(path), `--${flag} writes it too`);
  }
}

/** A file appears whole or not at all. A pipe or a device is written as it is. */
export async function writeWhole(path: string, text: string | Iterable<string>): Promise<void> {
  const draft = `${located(path)}.${process.pid}.part`;
  try {
    if (isDevice(path)) return await writeFile(path, text);
    await mkdir(dirname(draft), { recursive: true });
    await writeFile(draft, text);
    await rename(draft, located(path));
  } catch (error) {
    await rm(draft, { force: true });
    throw new InputError(`${path} cannot be written: ${systemReason(error)}.`);
  }
}

export async function writeExports(
  result: Result,
  technology: Technology,
  options: ExportOptions,
): Promise<void> {
  const { accelergy, mcpat, csv } = options;
  if (accelergy) {
    const files = (await import("../power/exports/accelergy.js")).accelergyFiles(result, technology);
    for (const name of accelergyNames) await writeWhole(join(accelergy, name), files[name]);
  }
  if (mcpat) await writeWhole(mcpat, (await import("../power/exports/mcpat.js")).mcpatXml(result));
  if (csv) await writeWhole(csv, (await import("../power/exports/arrays-csv.js")).arraysCsv(result));
}

/** The file behind `system.technology`, without the name of a table in it. */
export function technologyFile({ system }: Result["config"]): string {
  return existsSync(system.technology) ? system.technology : system.technology.replace(/#[^/\\]+$/, "");
}
