import { InputError } from "../../../src/common/errors.js";

/** `name : value;`, or `name (value);` if it is a list. The value is as it was written, quotes and all. */
export interface Attribute {
  name: string;
  value: string;
  list: boolean;
}

/** `kind (heading) { ... }` */
export interface Group {
  kind: string;
  heading: string;
  line: number;
  attributes: Attribute[];
  groups: Group[];
}

/** Current sources, noise and variation: most of a modern library's bytes, and of no use here. */
const unused = /^(output_current_|receiver_capacitance|ccsn_|(in|out)put_ccb|ecsm_|ocv_|dynamic_current)/;

/** Far above any library of standard cells, and what bounds the memory that a file can take. */
const maxStatements = 4_000_000;
const maxDepth = 20;

const filler = /[\s;\\]+|\/\*[\s\S]*?\*\/|\/\/.*/y;
const statement =
  /([\w.]+)\s*(?::[\s\\]*(?![\s\\])("[^"]*"|[^;"{}\n]*?(?=[;}\n]|\/\*))|\(([^")]*(?:"[^"]*"[^")]*){0,10000})\))/y;

export function unquoted(text: string): string {
  return text.replace(/["\\]/g, "").trim();
}

export function attribute(group: Group | undefined, name: string): string | undefined {
  const found = group?.attributes.find((one) => one.name === name);
  return found && unquoted(found.value);
}

export function groupsIn({ groups }: Group, kind: string): Group[] {
  return groups.filter((group) => group.kind === kind);
}

/** The names or numbers in a heading or a list. */
export function items(text = ""): string[] {
  return text.split(/[\s,"\\]+/).filter(Boolean);
}

/** The groups at the top of a Liberty file. `path` names it in errors. */
export function parseLiberty(text: string, path: string): Group[] {
  const top: Group = { kind: "", heading: "", line: 1, attributes: [], groups: [] };
  const open = [top];
  let at = 0;
  let line = 1;
  let statements = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    for (const end = at + (match?.[0].length ?? 0); at < end; at++) if (text.charCodeAt(at) === 10) line++;
    return match;
  }
  function next(): string | undefined {
    while (take(filler));
    return text[at];
  }
  const refusal = (reason: string): InputError => new InputError(`${path}:${line}: ${reason}.`);

  while (next() !== undefined) {
    const parent = open[open.length - 1];
    if (parent !== top && take(/}/y)) {
      open.pop();
      continue;
    }
    const start = line;
    const match = take(statement);
    if (!match) {
      const found = JSON.stringify(text.slice(at, at + 30).split("\n")[0]);
      throw refusal(`${found} is not Liberty. --gates needs a .lib file of standard cells, plain or gzipped`);
    }
    const [, name, value, list] = match;
    const kept = !unused.test(name) && !open.some(({ kind }) => unused.test(kind));
    if (list !== undefined && next() === "{") {
      at++;
      const group = { kind: name, heading: list, line: start, attributes: [], groups: [] };
      if (kept) parent.groups.push(group);
      if (open.push(group) > maxDepth) throw refusal(`groups nest more than ${maxDepth} deep`);
    } else if (kept) parent.attributes.push({ name, value: list ?? value, list: list !== undefined });
    if (kept && ++statements > maxStatements) throw refusal(`it has more than ${maxStatements} statements`);
  }
  const { kind, line: start } = open[open.length - 1];
  if (open.length > 1)
    throw refusal(`the file ends inside the ${kind} of line ${start}. It may be cut short`);
  return top.groups;
}

export function printLiberty({ kind, heading, attributes, groups }: Group): string {
  const lines = attributes.map(({ name, value, list }) =>
    list ? `${name} (${value});\n` : `${name} : ${value};\n`,
  );
  return `${kind} (${heading}) {\n${lines.join("")}${groups.map(printLiberty).join("")}}\n`;
}
