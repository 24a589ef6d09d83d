// Views of cachesmith from outside. The pinned files are these same views of the release.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const read = (...path) => readFileSync(join(...path), "utf8");
const withoutComments = (text) => text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "");

/** Each leaf by its dotted path. The items of a list share the path `list[]`. */
export function leavesOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => leavesOf(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return [[path, value]];
  return Object.entries(value).flatMap(([key, item]) => leavesOf(item, path ? `${path}.${key}` : key));
}

/** A command's operands and flags, from its help. */
export function usageOf(help: string) {
  const section = /^Options:\n([\s\S]*?)(?:\n\n|$(?![\s\S]))/m.exec(help)[1];
  const flags = section.split(/\n(?= {2}-| {6}--)/).flatMap((entry) => {
    const names = /^\s*((?:-\w, )?--[\w-]+)/.exec(entry)[1].split(", ");
    const text = entry.replace(/\s+/g, " ");
    const takes = /\[(boolean|array)\]/.exec(text)?.[1] ?? "value";
    const choices = JSON.parse(`[${/\[choices: (.*?)\]/.exec(text)?.[1] ?? ""}]`);
    const flag = {
      takes,
      ...(choices.length > 0 && { choices }),
      ...(/\[required\]/.test(text) && { required: true }),
    };
    return names.map((name) => [name, flag]);
  });
  return { operands: help.split("\n")[0].match(/[<[].*?[>\]]/g) ?? [], flags: Object.fromEntries(flags) };
}

/** Each key of the JSON schema by its dotted path, with what it takes. */
export function keysOf(schema, path = "", keys = {}) {
  for (const [name, node] of Object.entries(schema.properties ?? {})) {
    const key = { takes: [] };
    keys[path + name] = key;
    if (schema.required?.includes(name)) key.required = true;
    if (node.default !== undefined && typeof node.default !== "object") key.default = node.default;
    const add = (form) => {
      for (const each of form.anyOf ?? form.oneOf ?? []) add(each);
      if (form.enum || "const" in form) key.takes.push(...(form.enum ?? [form.const]));
      else if (form.type) key.takes.push(...[form.type].flat().map((type) => `<${type}>`));
      if ("minimum" in form) key.range = [form.minimum, form.maximum];
      keysOf(form, `${path}${name}.`, keys);
    };
    add(node);
  }
  return keys;
}

/** The parameters and ports of a module, as "input [47:3] req_addr_i". */
function headerOf(text: string, module: string) {
  const header = new RegExp(`^module ${module}\\b([\\s\\S]*?)\\);`, "m").exec(withoutComments(text))[1];
  const declarations = /\b(input|output|inout|parameter)\s+(?:(?:wire|reg|integer)\s+)?(\[.*?\])?\s*(\w+)/g;
  return [...header.matchAll(declarations)].map(([, kind, range, name]) =>
    [kind, range?.replaceAll(" ", ""), name].filter(Boolean).join(" "),
  );
}

/** What an integrator meets in a generated folder, for a cache named `cache`. */
export function folderOf(folder: string) {
  const files = readdirSync(folder).sort();
  const verilog = files.filter((file) => file.endsWith(".v")).map((file) => read(folder, file));
  const modules = [...verilog.join("\n").matchAll(/^module (\w+)/gm)].map(([, name]) => name);
  const isInner = (name) => /^cache_(?!(sram|example)(\.v)?$)\w+(\.v)?$/.test(name);
  const header = files.includes("cache.h") ? read(folder, "cache.h") : "";
  return {
    files: files.filter((file) => !isInner(file)),
    innerModules: modules.filter((name) => isInner(name) && files.includes(`${name}.v`)),
    ports: headerOf(read(folder, "cache.v"), "cache"),
    sramPins: headerOf(read(folder, "cache_sram.v"), "cache_sram"),
    registers: [...header.matchAll(/^#define (\w+) (\w+)|^typedef (\w+ \w+)|^static inline (.*) \{/gm)].map(
      ([, ...words]) => words.filter(Boolean).join(" "),
    ),
  };
}

export const arrayColumns = ["kind", "rows", "bits", "reads", "writes", "bitsWritten", "wakes"];
export const rowCycleColumns = ["awakeRowCycles", "sleepRowCycles", "offRowCycles"];

export function activityOf({ cycles, counts, arrays }) {
  const row = (array) => [...arrayColumns, ...rowCycleColumns].map((column) => array[column]);
  return { cycles, counts, arrays: Object.fromEntries(arrays.map((array) => [array.name, row(array)])) };
}

/** The fields of some documents, as "counts.misses: number". A configuration inside is pinned elsewhere. */
export function fieldsOf(documents) {
  const fields = documents.flatMap((document) =>
    leavesOf(document).map(([path, value]) => {
      if (/(^|\.)format$/.test(path)) return `${path}: ${value}`;
      const short = path.replace(/\bconfig\..*/, "config.*").replace(/^sha256\..*/, "sha256.*");
      return short === path ? `${path}: ${value === null ? "null" : typeof value}` : short;
    }),
  );
  return [...new Set(fields)];
}
