import { join } from "node:path";
import { type Labelled, labelled } from "../config/labels.js";
import type { ConfigSource } from "../config/load.js";
import type { SramShape } from "../emit/deliverables/storage.js";
import type { Kept } from "../files/folder.js";
import { guardFiles } from "../files/ledger.js";
import { describeCache } from "../report/describe.js";
import { loadCache } from "./cache.js";
import type { GenerateOptions } from "./options.js";

export interface Generated extends Labelled {
  format: "cachesmith-generated/1";
  folder: string;
  /** The files that the design consists of, by their names in the folder. */
  files: string[];
  /** Files of an earlier design that this one has no use for. */
  removed: string[];
  /** The SRAM wrapper, if the user has replaced it. */
  kept: Kept[];
  /** The macros that the design needs. */
  srams: SramShape[];
}

/** Writes the Verilog, the files that help to integrate it, and the resolved configuration `config.json`. */
export async function generate(source: ConfigSource, options: GenerateOptions = {}): Promise<Generated> {
  return guardFiles(options, () => writeDesign(source, options));
}

async function writeDesign(source: ConfigSource, options: GenerateOptions): Promise<Generated> {
  const { design } = await loadCache(source, options);
  const cache = labelled(design);
  const [{ emitDeliverables }, { writeFolder }] = await Promise.all([
    import("../emit/deliverables/index.js"),
    import("../files/folder.js"),
  ]);
  const { files, srams } = emitDeliverables(design, describeCache(cache));
  const folder = options.out ?? join("rtl-out", design.config.name);
  const outcome = writeFolder(folder, files, /_sram\.v$/);
  return { format: "cachesmith-generated/1", ...cache, folder, files: [...files.keys()], ...outcome, srams };
}
