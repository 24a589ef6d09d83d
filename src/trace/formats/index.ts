import { InputError } from "../../common/errors.js";
import { listOf, nearest } from "../../common/wording.js";
import { binary } from "./binary.js";
import { champsim, cloudsuite } from "./champsim.js";
import { coherence, course, courseWithGaps } from "./course.js";
import { csv, decimalCsv, hexCsv } from "./csv.js";
import { din, xdin } from "./dinero.js";
import { dramsim, ramulator, ramulatorCpu } from "./dram.js";
import { drmemtrace } from "./drmemtrace.js";
import type { BinaryFormat, Format, TextFormat } from "./format.js";
import { gem5, gem5WithoutFlags } from "./gem5.js";
import { lackey } from "./lackey.js";
import { native } from "./native.js";
import { pin } from "./pin.js";
import { spike } from "./spike.js";

/** Of formats that read a trace alike, the first gives it its name. So it is with those that a line resembles. */
export const textFormats: readonly TextFormat[] = [
  xdin,
  native,
  lackey,
  spike,
  din,
  course,
  courseWithGaps,
  coherence,
  pin,
  gem5,
  gem5WithoutFlags,
  drmemtrace,
  ramulator,
  ramulatorCpu,
  dramsim,
  csv,
  decimalCsv,
  hexCsv,
];

export const binaryFormats: readonly BinaryFormat[] = [binary, champsim, cloudsuite];

const formats = [...textFormats, ...binaryFormats];
export const formatNames: readonly string[] = formats.map(({ name }) => name).sort();

export function formatNamed(name: string): Format {
  const format = formats.find((each) => each.name === name.toLowerCase());
  if (format) return format;
  const meant = nearest(name, formatNames);
  const advice = meant ? `Did you mean ${meant}?` : `The formats are ${listOf(formatNames, "and")}.`;
  throw new InputError(`There is no trace format "${name}". ${advice}`);
}
