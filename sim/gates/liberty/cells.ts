import { InputError } from "../../../src/common/errors.js";
import { type Logic, literalOf, namesIn, parseLogic } from "./logic.js";
import { attribute, type Group, groupsIn, items, unquoted } from "./syntax.js";

export interface LibraryFile {
  path: string;
  library: Group;
}

export interface FlipFlop {
  /** What the cell's functions call its state, and the inverse of that. */
  state: string;
  inverse: string | undefined;
  next: Logic;
  clear: Logic | undefined;
  preset: Logic | undefined;
}

/** A gate or a plain flip-flop. */
export interface LibraryCell {
  name: string;
  file: LibraryFile;
  group: Group;
  area: number;
  pins: Map<string, Group>;
  inputs: string[];
  outputs: Map<string, Logic>;
  flipFlop: FlipFlop | undefined;
}

/** Power is found by going through every state of a cell's inputs. */
const maxInputs = 12;

const specialGroups = /^(latch|ff_bank|latch_bank|statetable|bus|bundle|memory|test_cell)$/;
const specialMarks = ["dont_use", "pad_cell", "is_macro_cell", "is_level_shifter", "is_isolation_cell"];

export function refusalAt({ path }: LibraryFile, { line }: Group, reason: string): InputError {
  return new InputError(`${path}:${line}: ${reason}.`);
}

export function logicIn(file: LibraryFile, group: Group, name: string): Logic | undefined {
  const text = attribute(group, name);
  if (!text) return undefined;
  const logic = parseLogic(text);
  if (logic) return logic;
  throw refusalAt(
    file,
    group,
    `the ${name} of this ${group.kind}, "${text.slice(0, 60)}", is no Boolean expression`,
  );
}

export function numberIn(file: LibraryFile, group: Group, name: string): number | undefined {
  const text = attribute(group, name);
  if (text === undefined) return undefined;
  if (Number.isFinite(Number(text))) return Number(text);
  throw refusalAt(file, group, `the ${name} of this ${group.kind}, "${text.slice(0, 60)}", is no number`);
}

/** Gives undefined for a cell that the logic is not built from: a latch, a scan flip-flop, a pad and the like. */
export function readCell(file: LibraryFile, group: Group): LibraryCell | undefined {
  if (group.groups.some(({ kind }) => specialGroups.test(kind))) return undefined;
  if (specialMarks.some((mark) => attribute(group, mark) === "true")) return undefined;

  const pins = new Map(
    groupsIn(group, "pin").flatMap((pin) => items(pin.heading).map((name) => [name, pin])),
  );
  const inputs: string[] = [];
  const outputs = new Map<string, Logic>();
  for (const [name, pin] of pins) {
    const direction = attribute(pin, "direction");
    const logic = direction === "output" && !attribute(pin, "three_state") && logicIn(file, pin, "function");
    if (direction === "input") inputs.push(name);
    else if (logic) outputs.set(name, logic);
    else if (direction !== "internal") return undefined;
  }

  let flipFlop: FlipFlop | undefined;
  for (const ff of groupsIn(group, "ff")) {
    const [next, clock, clear, preset] = ["next_state", "clocked_on", "clear", "preset"].map((name) =>
      logicIn(file, ff, name),
    );
    const onePin = (logic: Logic | undefined): boolean =>
      !logic || inputs.includes(literalOf(logic)?.name ?? "");
    if (flipFlop || !next || !clock || ![next, clock, clear, preset].every(onePin)) return undefined;
    if (literalOf(clock)?.inverted) return undefined;
    const [state, inverse] = items(ff.heading);
    flipFlop = { state, inverse, next, clear, preset };
  }

  const sources = flipFlop ? [flipFlop.state, flipFlop.inverse] : inputs;
  const plain = (logic: Logic): boolean =>
    namesIn(logic).every((name) => sources.includes(name)) && (!flipFlop || literalOf(logic) !== undefined);
  if (outputs.size === 0 || inputs.length > maxInputs || ![...outputs.values()].every(plain))
    return undefined;
  const area = numberIn(file, group, "area") ?? 0;
  return { name: unquoted(group.heading), file, group, area, pins, inputs, outputs, flipFlop };
}
