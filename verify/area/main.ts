import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { loadConfig } from "../../src/config/load.js";
import type { CacheConfig } from "../../src/config/types.js";
import { subjectOf } from "../subject.js";
import { fpgaCells, logicArea, topSpeed } from "./measure.js";

const flags = yargs(hideBin(process.argv))
  .usage("Measures a cache's size and speed with Yosys and nextpnr.")
  .options({
    config: { type: "string", default: "l1-small", describe: "A preset or a configuration file" },
    liberty: { type: "string", default: "/usr/share/qflow/tech/osu018/osu018_stdcells.lib" },
    only: { type: "string", default: "", describe: "Only the rows whose heading matches this pattern" },
  })
  .version(false)
  .strict()
  .parseSync();

const config = (await loadConfig(flags.config)).config as CacheConfig;
const subject = subjectOf(flags.config, config);

const rows: Record<string, () => Promise<string>> = {
  "ECP5 LUT4 / flip-flops / block RAMs": async () => (await fpgaCells(subject, "ecp5")).join(" / "),
  "iCE40 LUTs / flip-flops / block RAMs": async () => (await fpgaCells(subject, "ice40")).join(" / "),
  "Logic area in um^2 / flip-flops": async () => (await logicArea(subject, flags.liberty)).join(" / "),
  "iCE40 HX8K at 4 KiB, MHz": async () =>
    String(await topSpeed(subjectOf(flags.config, { ...config, size: "4KiB" }))),
};

for (const [heading, measure] of Object.entries(rows)) {
  if (new RegExp(flags.only).test(heading)) console.log(heading.padEnd(40) + (await measure()));
}
