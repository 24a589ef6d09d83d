import { readFile, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { InputError } from "../src/common/errors.js";
import type { Design } from "../src/config/design.js";
import { emitVerilog } from "../src/emit/verilog.js";
import { noteInput } from "../src/files/ledger.js";

const fileList = "files.f";

const maxMiB = 64;

/** The Verilog of the cache, file name to text: fresh, or the copy that a folder holds. */
export async function loadRtl(design: Design, folder: string | undefined): Promise<Map<string, string>> {
  const read = folder === undefined ? freshFiles(design) : filesIn(folder);
  const names = (await read(fileList))
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && !/^(#|\/\/)/.test(line));
  if (names.length === 0) {
    throw new InputError(
      `${join(folder ?? "", fileList)} is empty. It should list the Verilog files, one a line.`,
    );
  }
  // They are built in one folder, where the numbers keep equal names apart from each other and the bench's.
  return new Map(
    await Promise.all(
      names.map(async (name, index) => [`${index}_${basename(name)}`, await read(name)] as const),
    ),
  );
}

function freshFiles(design: Design): (name: string) => Promise<string> {
  const files = emitVerilog(design);
  return async (name) => files.get(name) as string;
}

async function readBounded(path: string): Promise<string> {
  noteInput(path);
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  if (stats.size > maxMiB * 2 ** 20) throw new Error(`it is over ${maxMiB} MiB`);
  return readFile(path, "utf8");
}

function filesIn(folder: string): (name: string) => Promise<string> {
  return (name) =>
    readBounded(resolve(folder, name)).catch(({ code, message }) => {
      throw new InputError(
        `Cannot read ${name} in ${folder} (${code ?? message}). The folder should hold ${fileList} and the files that it lists, as "cachesmith generate" writes them.`,
      );
    });
}
