import { createReadStream } from "node:fs";
import { gunzipSync } from "node:zlib";
import { InputError } from "../../../src/common/errors.js";
import { systemReason } from "../../../src/files/failure.js";
import { noteInput } from "../../../src/files/ledger.js";
import { type LibraryCell, type LibraryFile, readCell, refusalAt } from "./cells.js";
import { literalOf } from "./logic.js";
import { groupsIn, parseLiberty, unquoted } from "./syntax.js";
import { unitsOf } from "./units.js";

/** The standard cells of one or more Liberty files. */
export interface Liberty {
  /** The files' paths, for messages. */
  name: string;
  files: LibraryFile[];
  cells: Map<string, LibraryCell>;
  /** The name of its smallest inverter. */
  inverter: string;
}

/** Of each file, once it is unpacked. */
const maxBytes = 400 * 2 ** 20;

const isGzip = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

async function readText(path: string): Promise<string> {
  noteInput(path);
  const tooLarge = new Error(`it is over ${maxBytes / 2 ** 20} MiB`);
  const notText = new Error("it is neither text nor gzip");
  try {
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > maxBytes) throw tooLarge;
      if (!isGzip(chunks[0]) && chunk.includes(0)) throw notText;
    }
    const bytes = Buffer.concat(chunks);
    const text = isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: maxBytes }) : bytes;
    if (text.includes(0)) throw notText;
    return new TextDecoder().decode(text);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const reason = code.startsWith("Z_")
      ? `its gzip data is damaged (${message})`
      : systemReason(code === "ERR_BUFFER_TOO_LARGE" ? tooLarge : error);
    throw new InputError(`${path}: cannot be read as a Liberty library: ${reason}.`);
  }
}

/** Synthesis reads all the cells as one library, so their figures must be in the same units. */
function checkUnits([first, ...others]: LibraryFile[]): void {
  const { time, capacitance } = unitsOf(first);
  for (const file of others) {
    const units = unitsOf(file);
    if (units.time !== time || units.capacitance !== capacitance)
      throw refusalAt(file, file.library, `its units of time or capacitance are not those of ${first.path}`);
  }
}

function checkFlipFlops(name: string, files: LibraryFile[], cells: LibraryCell[]): void {
  if (cells.some(({ flipFlop }) => flipFlop?.clear ?? flipFlop?.preset)) return;
  const passedOver = files
    .flatMap(({ library }) => groupsIn(library, "cell"))
    .find((cell) =>
      groupsIn(cell, "ff").some(({ attributes }) =>
        attributes.some((one) => /^(clear|preset)$/.test(one.name)),
      ),
    );
  const advice = passedOver
    ? `${unquoted(passedOver.heading)} will not do: it must have one data pin and a rising clock, and not be dont_use.`
    : "If the flip-flops are in a file of their own, give --gates again for that.";
  throw new InputError(`${name}: holds no plain flip-flop with an asynchronous reset. ${advice}`);
}

export async function readLiberty(paths: readonly string[]): Promise<Liberty> {
  const files: LibraryFile[] = [];
  for (const path of paths) {
    const libraries = parseLiberty(await readText(path), path).filter(({ kind }) => kind === "library");
    if (!libraries.some((library) => groupsIn(library, "cell").length > 0))
      throw new InputError(`${path}: holds no cell. --gates needs a Liberty (.lib) file of standard cells.`);
    for (const library of libraries) files.push({ path, library });
  }
  checkUnits(files);

  const cells = new Map<string, LibraryCell>();
  for (const file of files) {
    for (const cell of groupsIn(file.library, "cell").flatMap((group) => readCell(file, group) ?? [])) {
      const twin = cells.get(cell.name);
      if (twin)
        throw refusalAt(
          file,
          cell.group,
          `${cell.name} is in ${twin.file.path} too. Give the files of one corner, once each`,
        );
      cells.set(cell.name, cell);
    }
  }

  const name = paths.join(", ");
  const inverts = ({ flipFlop, inputs, outputs }: LibraryCell): boolean =>
    !flipFlop && inputs.length === 1 && [...outputs.values()].every((logic) => literalOf(logic)?.inverted);
  const [inverter] = [...cells.values()].filter(inverts).sort((a, b) => a.area - b.area);
  if (!inverter)
    throw new InputError(
      `${name}: holds no inverter. If the library comes in several files, give --gates for each.`,
    );
  checkFlipFlops(name, files, [...cells.values()]);
  return { name, files, cells, inverter: inverter.name };
}

export function cellOf({ cells }: Liberty, type: string): LibraryCell {
  const cell = cells.get(type);
  if (!cell) throw new Error(`synthesis left a ${type}, which is no cell of the library`);
  return cell;
}
