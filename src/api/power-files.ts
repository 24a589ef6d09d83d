import { join } from "node:path";
import { kinds } from "../files/kinds.js";
import { claimFile } from "../files/output.js";
import type { Technology } from "../power/technology.js";
import type { Result } from "../result/result.js";
import type { WriteOptions } from "./options.js";

export interface ExportOptions extends WriteOptions {
  /** A folder for Accelergy's action_counts.yaml and ERT.yaml. */
  accelergy?: string;
  /** An XML file for McPAT's statistics of the cache. */
  mcpat?: string;
  /** A CSV file with a line for each array. */
  csv?: string;
}

/** Claims the files that are asked for, and gives the function that writes them. */
export function claimExports({
  accelergy,
  mcpat,
  csv,
}: ExportOptions): (result: Result, technology: Technology) => Promise<void> {
  const inFolder = (name: string): string | undefined => accelergy && join(accelergy, name);
  const counts = claimFile("--accelergy", inFolder("action_counts.yaml"), kinds.actionCounts);
  const energies = claimFile("--accelergy", inFolder("ERT.yaml"), kinds.energyTable);
  const statistics = claimFile("--mcpat", mcpat, kinds.mcpat);
  const arrays = claimFile("--csv", csv, kinds.arraysCsv);
  return async (result, technology) => {
    if (counts && energies) {
      const files = (await import("../report/exports/accelergy.js")).accelergyFiles(result, technology);
      await counts.write(files["action_counts.yaml"]);
      await energies.write(files["ERT.yaml"]);
    }
    await statistics?.write((await import("../report/exports/mcpat.js")).mcpatXml(result));
    await arrays?.write((await import("../report/exports/arrays-csv.js")).arraysCsv(result));
  };
}
