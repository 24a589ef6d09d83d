import { join } from "node:path";
import { packagePath } from "../common/package.js";
import type { Design } from "../contracts/design.js";
import type { Instance, Module } from "../contracts/hardware.js";
import type { Blueprint } from "../contracts/technique.js";
import { describeHardware } from "../hardware/cache.js";
import { partName } from "../hardware/module.js";
import { blamingPlugins } from "../hardware/plugin-faults.js";
import { renderTemplate } from "./handlebars.js";
import { instanceLines, moduleHeader, netDeclarations } from "./layout.js";

function render(template: string, values: object, folder = packagePath("templates")): string {
  return renderTemplate(join(folder, `${template}.v.hbs`), values);
}

function mapValues<From, To>(record: Record<string, From>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}

function file(name: string, module: Pick<Module, "summary" | "ports" | "parameters">, body: string): string {
  const text = render("file", {
    summary: module.summary,
    header: moduleHeader(name, module),
    body: body.trimEnd(),
  });
  return text.replace(/ +$/gm, "").replace(/\n{3,}/g, "\n\n");
}

function emitModule(design: Design, name: string, module: Module): string {
  const has = mapValues(module.ports, (port) => port !== false);
  const instances = mapValues(module.instances ?? {}, (instance) =>
    instanceLines(design.config.name, instance),
  );
  const values = { ...design, ...design.traits, ...module.values, has, instances };
  return file(name, module, render(module.template, values, module.folder));
}

/** The modules of these instances and of all below them, each after those that it uses. */
function modulesBelow(instances: Instance[]): Module[] {
  return instances.flatMap(({ module }) => [...modulesBelow(Object.values(module.instances ?? {})), module]);
}

function summarize({ config, ways, sets, lineBytes }: Design): string {
  return `A ${config.writePolicy} cache of ${config.size} bytes: ${sets} sets x ${ways} ways x ${lineBytes} bytes.`;
}

/** Every file of a cache's Verilog by its name, and the list `files.f`. */
export function emitVerilog(design: Blueprint): Map<string, string> {
  const { top } = describeHardware(design);
  const files = new Map<string, string>();
  for (const module of modulesBelow(top.instances)) {
    const name = `${top.name}_${partName(module)}`;
    files.set(
      `${name}.v`,
      blamingPlugins(design, () => emitModule(design, name, module)),
    );
  }
  const body = render("top", {
    nets: netDeclarations(top.nets),
    merges: Object.entries(top.merges).map(([net, expression]) => ({ net, expression })),
    parts: top.instances.map((part) => ({
      summary: part.module.summary,
      lines: instanceLines(top.name, part),
    })),
  });
  files.set(`${top.name}.v`, file(top.name, { summary: summarize(design), ports: top.ports }, body));
  return files.set("files.f", `${[...files.keys()].join("\n")}\n`);
}
