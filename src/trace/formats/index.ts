import { listOf, nearest } from "../../config/wording.js";
import { InputError } from "../../errors.js";
import { binary } from "./binary.js";
import { champsim, cloudsuite } from "./champsim.js";
import { course } from "./course.js";
import { csv, decimalCsv } from "./csv.js";
import { din, xdin } from "./dinero.js";
import { dramsim, ramulator } from "./dram.js";
import { drmemtrace } from "./drmemtrace.js";
import type { BinaryFormat, Format, TextFormat } from "./format.js";
import { gem5, gem5WithoutFlags } from "./gem5.js";
import { lackey } from "./lackey.js";
import { native } from "./native.js";
import { pin } from "./pin.js";
import { spike } from "./spike.js";

/** Of formats that read a trace alike, the first gives it its name. */
export const textFormats: readonly TextFormat[] = [
  xdin,
  native,
  din,
  course,
  lackey,
  pin,
  gem5,
  gem5WithoutFlags,
  drmemtrace,
  ramulator,
  dramsim,
  spike,
  csv,
  decimalCsv,
];

export const binaryFormats: readonly BinaryFormat[] = [binary, champsim, cloudsuite];

export function formatNamed(name: string): Format {
  const formats = [...textFormats, ...binaryFormats];
  const format = formats.find((each) => each.name === name.toLowerCase());
  if (format) return format;
  const names = formats.map((each) => each.name).sort();
  const meant = nearest(name, names);
  const advice = meant ? `Did you mean ${meant}?` : `The formats are ${listOf(names, "and")}.`;
  throw new InputError(`There is no trace format "${name}". ${advice}`);
}
