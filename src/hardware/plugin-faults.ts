import { InputError, ToolError } from "../common/errors.js";
import type { Module } from "../contracts/hardware.js";
import type { ActiveTechnique, Blueprint } from "../contracts/technique.js";
import { partName } from "./module.js";

function withVerilogFromOutside(techniques: readonly ActiveTechnique[]): string[] {
  return techniques.flatMap(({ technique, plugin, bases }) => [
    ...(plugin && technique.rtl ? [`${technique.name} (${plugin.file})`] : []),
    ...withVerilogFromOutside(bases),
  ]);
}

/** The built-in Verilog fits together, so in a cache with a plug-in's, a fault is laid at the plug-in's door. */
export function asPluginFault({ techniques }: Blueprint, error: unknown): unknown {
  const suspects = [...new Set(withVerilogFromOutside(techniques))].join(" or ");
  if (suspects === "" || error instanceof InputError) return error;
  const message = `The Verilog of the plug-in ${suspects} has a fault: ${(error as Error).message}`;
  return new InputError(message, { cause: error });
}

export function blamingPlugins<Outcome>(design: Blueprint, work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    throw error instanceof ToolError ? error : asPluginFault(design, error);
  }
}

/** A module is named for its template, so two of one name would be written to one file. */
export function checkModuleNames(parts: readonly Module[]): void {
  const below = (module: Module): Module[] =>
    Object.values(module.instances ?? {}).flatMap((one) => [one.module, ...below(one.module)]);
  const folders = new Map<string, string | undefined>();
  for (const module of [...parts, ...parts.flatMap(below)]) {
    if (typeof module.summary !== "string" || !/^[a-z][\w-]*$/i.test(module.template ?? ""))
      throw new Error(
        'a module needs a summary, and a template named as in "my-policy" for my-policy.v.hbs.',
      );
    const name = partName(module);
    if (folders.has(name) && (parts.includes(module) || folders.get(name) !== module.folder))
      throw new Error(
        `the cache already has a module ${name}. Give the template ${module.template} another name.`,
      );
    folders.set(name, module.folder);
  }
}
