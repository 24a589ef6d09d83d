import { InputError } from "../common/errors.js";
import { quoteValue } from "../common/wording.js";
import { linesOf } from "../files/text-file.js";
import type { TableEntry } from "./macro.js";

/** CACTI echoes its input, if asked to, and then prints its figures under a banner. */
const echoStart = /^[ \t]*Cache size +:/m;
const banner = /^[ \t]*-+ +CACTI \(version/m;
const failure = /^[ \t]*ERROR: no valid .*/m;

/** The cells that CACTI numbers from 0. */
const cells = ["hp", "lstp", "lop"];
const pjPerNj = 1000;
const maxLines = 200_000;

const conciseWarning =
  'CACTI\'s concise output does not show whether power gating was on, which would make its leakage too low. Run it with -Print level "DETAILED" to have that checked.';

interface Run {
  /** Of its first line, from 1. */
  start: number;
  lines: string[];
}

export function isCactiOutput(text: string): boolean {
  return [echoStart, banner, failure].some((mark) => mark.test(text));
}

function splitRuns(lines: readonly string[]): Run[] {
  const runs: Run[] = [];
  let awaitsBanner = false;
  for (const [index, line] of lines.entries()) {
    const echoes = echoStart.test(line);
    if (echoes || (!awaitsBanner && (banner.test(line) || failure.test(line))))
      runs.push({ start: index + 1, lines: [] });
    awaitsBanner = echoes || (awaitsBanner && !banner.test(line));
    runs.at(-1)?.lines.push(line.trim());
  }
  return runs;
}

function toEntry({ start, lines }: Run, path: string): TableEntry {
  const refusal = (reason: string, offset = 0): InputError =>
    new InputError(`${path}:${start + offset}: ${reason}`);
  const find = (label: string): number => lines.findIndex((line) => line.startsWith(label));
  const valueAt = (index: number): string => lines[index].replace(/^[^:]*:\s*/, "");
  const figure = (label: string): number => {
    const index = find(label);
    if (index < 0) throw refusal(`this run of CACTI has no line "${label}". Save all that CACTI 7 prints.`);
    const text = valueAt(index);
    if (/^\d{1,30}(\.\d*)?(e[-+]?\d\d?)?$/i.test(text)) return Number(text);
    throw refusal(`${label}: must be a number from 0, not ${quoteValue(text)}.`, index);
  };

  const failed = lines.findIndex((line) => failure.test(line));
  if (failed >= 0) throw refusal("CACTI found no way to build this array. Remove the run.", failed);
  const title = lines.find((line) => banner.test(line));
  if (title && !title.includes("SRAM Model"))
    throw refusal("this run of CACTI is not of an SRAM. Use the cell itrs-hp, itrs-lstp or itrs-lop.");
  if (find("Best Ntwl") >= 0 || find("Associativity: fully") >= 0) {
    throw refusal(
      'this run of CACTI is of a whole cache, tags and all ways together. Run it for one SRAM, with -cache type "ram".',
    );
  }
  const gated = find("Power-gating Components");
  if (gated >= 0) {
    throw refusal(
      'this run of CACTI has power gating on, so its leakage is that of a sleeping array, and a technology gives that of an awake one. Run it again with every Power Gating option and -Bitline floating "false", and set system.energy.sleepRatio for sleep.',
      gated,
    );
  }

  const [bytes, rowBytes] = [figure("Total cache size (bytes)"), figure("Block size (bytes)")];
  const banks = figure("Number of banks");
  const rows = bytes / rowBytes;
  if (![rows, rowBytes, banks].every((size) => Number.isInteger(size) && size > 0))
    throw refusal(`${bytes} bytes in ${banks} banks do not make whole rows of ${rowBytes} bytes.`);
  const cell = find("Data array cell type") < 0 ? "" : cells[figure("Data array cell type")];
  return {
    path,
    line: start,
    technology: [`${figure("Technology size (nm)")}nm`, cell].filter(Boolean).join("-"),
    macro: {
      rows,
      bits: rowBytes * 8,
      readPj: figure("Total dynamic read energy per access (nJ)") * pjPerNj,
      writePj: figure("Total dynamic write energy per access (nJ)") * pjPerNj,
      leakageMw:
        (figure("Total leakage power of a bank (mW)") + figure("Total gate leakage power of a bank (mW)")) *
        banks,
    },
  };
}

/** A macro for each run in what CACTI 7 printed. A block is a row. */
export function cactiEntries(
  text: string,
  path: string,
  onWarning?: (message: string) => void,
): TableEntry[] {
  const runs = splitRuns(linesOf(text, path, maxLines));
  const entries = runs.map((run) => toEntry(run, path));
  if (runs.some(({ lines }) => !lines.includes("Power Components:"))) onWarning?.(conciseWarning);
  return entries;
}
