import type { FlipFlop, LibraryCell, LibraryFile } from "./cells.js";
import { type Logic, literalOf } from "./logic.js";
import type { Liberty } from "./read.js";
import { type Attribute, type Group, printLiberty, unquoted } from "./syntax.js";

const isTemplate = ({ kind }: Group): boolean => kind.endsWith("_template");

/** A file's library with these cells for its own, and with no estimate of wires. */
function withCells({ library }: LibraryFile, cells: Group[]): Group {
  return {
    ...library,
    attributes: library.attributes.filter(({ name }) => !name.startsWith("default_wire_load")),
    groups: [
      ...library.groups.filter(({ kind }) => !/^(cell|scaled_cell|wire_load.*)$/.test(kind)),
      ...cells,
    ],
  };
}

/** The text of each file that has any of these cells, with those alone. */
export function librariesOf({ files }: Liberty, cells: readonly LibraryCell[]): string[] {
  return files.flatMap((file, index) => {
    const own = cells.filter((cell) => cell.file === file).map(({ group }) => group);
    return own.length === 0 ? [] : printLiberty({ ...withCells(file, own), heading: `part${index}` });
  });
}

/**
 * Describes a flip-flop by the state that follows its data pin. Where `next_state` is "!D", as in ASAP7, Yosys
 * inverts the output but not the reset value.
 */
function uninverted({ group, outputs }: LibraryCell, { state, next, clear, preset }: FlipFlop): Group {
  const flipped = literalOf(next)?.inverted;
  const set = (name: string, text: string): Attribute => ({ name, value: `"${text}"`, list: false });
  const pin = (name: string, logic: Logic | undefined): Attribute[] => {
    const literal = logic && literalOf(logic);
    return literal ? [set(name, `${literal.inverted ? "!" : ""}${literal.name}`)] : [];
  };
  const groups = group.groups.map((part): Group => {
    if (part.kind === "ff") {
      const attributes = [
        ...part.attributes.filter(({ name }) => name === "clocked_on"),
        ...pin("next_state", flipped ? { not: next } : next),
        ...pin("clear", flipped ? preset : clear),
        ...pin("preset", flipped ? clear : preset),
      ];
      return { ...part, heading: "IQ, IQN", attributes };
    }
    const output = literalOf(outputs.get(unquoted(part.heading)) ?? "0");
    if (!output) return part;
    const inverted = (output.inverted !== (output.name !== state)) !== flipped;
    const others = part.attributes.filter(({ name }) => name !== "function");
    return { ...part, attributes: [...others, set("function", inverted ? "IQN" : "IQ")] };
  });
  return { ...group, groups };
}

/** One library of all the cells, without their power, since ABC reads only one. */
export function synthesisLibrary({ files, cells }: Liberty): string {
  const parts = files.flatMap((file, index) => {
    const templates = file.library.groups.filter(isTemplate);
    const names = new Set(templates.map(({ heading }) => unquoted(heading)));
    // Two files may have different templates of the same name.
    const adapted = (group: Group): Group => ({
      ...group,
      heading: names.has(unquoted(group.heading)) ? `${unquoted(group.heading)}_${index}` : group.heading,
      groups: group.groups.filter(({ kind }) => !kind.endsWith("_power")).map(adapted),
    });
    const own = [...cells.values()].filter((cell) => cell.file === file);
    return [
      ...templates,
      ...own.map((cell) => (cell.flipFlop ? uninverted(cell, cell.flipFlop) : cell.group)),
    ].map(adapted);
  });
  const { groups, ...heading } = withCells(files[0], []);
  return printLiberty({
    ...heading,
    groups: [
      ...groups.filter((group) => !isTemplate(group)),
      ...parts.filter(isTemplate),
      ...parts.filter((part) => !isTemplate(part)),
    ],
  });
}
