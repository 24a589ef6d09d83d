import { join } from "node:path";
import type { ConfigSource } from "../config/load.js";
import type { ResolvedConfig } from "../config/schema.js";
import { loadCache } from "./cache.js";
import type { GenerateOptions } from "./options.js";

export interface Generated {
  format: "cachesmith-generated/1";
  config: ResolvedConfig;
  folder: string;
  /** The files that the design consists of, by their names in the folder. */
  files: string[];
  /** Files of an earlier design that this one has no use for. */
  removed: string[];
}

/** Writes the Verilog, its file list `files.f` and the resolved configuration `config.json`. */
export async function generate(source: ConfigSource, options: GenerateOptions = {}): Promise<Generated> {
  const { design } = await loadCache(source, options);
  const { config } = design;
  const [{ emitVerilog }, { writeFolder }] = await Promise.all([
    import("../emit/verilog.js"),
    import("./output/folder.js"),
  ]);
  const files = new Map([...emitVerilog(design), ["config.json", `${JSON.stringify(config, null, 2)}\n`]]);
  const folder = options.out ?? join("rtl-out", config.name);
  const removed = writeFolder(folder, files, options.force ?? false);
  return { format: "cachesmith-generated/1", config, folder, files: [...files.keys()], removed };
}
