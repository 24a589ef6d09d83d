import { readFileSync } from "node:fs";
import { packagePath } from "../../src/common/package.js";
import type { NetActivity, Switching } from "../../src/result/switching.js";
import type { Probe } from "../simulator.js";

function index(lowest: string, offset: number): string {
  return lowest === "-" ? "" : `[${Number(lowest) + offset}]`;
}

function parseNet(line: string): NetActivity {
  const [, scope, name, lowestBit, width, lowestRow, flips, ...figures] = line.split(" ");
  const bits = Array.from({ length: figures.length / 2 }, (_, bit) => ({
    select: index(lowestRow, Math.floor(bit / Number(width))) + index(lowestBit, bit % Number(width)),
    toggles: Number(figures[2 * bit]),
    high: Number(figures[2 * bit + 1]),
  }));
  return { scope: scope.split(".").filter(Boolean), name, bits, flips: Number(flips) };
}

/** Verilator 5.006 matches a module by its own spelling of a double underscore, and later ones as it is written. */
function spellingsOf(module: string): string[] {
  return [...new Set([module, module.replaceAll("__", "___05F")])];
}

/** Measures nets with probe.cpp, and collects what that prints. */
export class NetProbe implements Probe {
  readonly switching: Switching = { halfCycles: 0, nets: [] };
  readonly source = readFileSync(packagePath("sim", "switching", "probe.cpp"), "utf8");
  readonly config: string;

  /** `watched` has the names of the nets by their module's name. A name may hold `*`. */
  constructor(watched: ReadonlyMap<string, readonly string[]>) {
    const rules = [...watched, ["cachesmith_tb_driver", ["window_opens"]] as const].flatMap(
      ([module, names]) =>
        spellingsOf(module).flatMap((spelled) =>
          names.map((name) => `public_flat_rd -module "${spelled}" -var "${name}"\n`),
        ),
    );
    this.config = `\`verilator_config\n${rules.join("")}`;
  }

  read(line: string): boolean {
    if (line.startsWith("@net ")) this.switching.nets.push(parseNet(line));
    else if (line.startsWith("@duration ")) this.switching.halfCycles = Number(line.split(" ")[1]);
    else return false;
    return true;
  }
}
