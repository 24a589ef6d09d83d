import { readFile } from "node:fs/promises";
import { InputError } from "../../src/common/errors.js";
import type { Design } from "../../src/config/design.js";
import { emitVerilog } from "../../src/emit/verilog.js";
import { cachedBuild } from "../build-cache.js";
import { sramModules } from "../switching/rtl-nets.js";
import { Rejection, requireTool, runTool, tools } from "../tools.js";
import type { Liberty } from "./liberty/read.js";
import { synthesisLibrary } from "./liberty/write.js";
import { type Netlist, parseNetlist } from "./netlist.js";
import { simulationVerilog } from "./netlist-verilog.js";

export interface Synthesis {
  netlist: Netlist;
  /** All that a simulator needs to run the netlist: file name to text. */
  verilog: Map<string, string>;
}

/** ABC maps for delay, and then buffers and sizes, without which one gate would drive a whole line. */
const mapping = "+strash;dch;map;topo;buffer,-p;upsize;dnsize";

/** The load that a module's outputs are sized for: that of a few gates. */
const outputLoadFf = 20;

/** Maps each module on its own, so that every cell belongs to one. The SRAMs stay black boxes. */
export async function synthesize(design: Design, liberty: Liberty, onBuild: () => void): Promise<Synthesis> {
  const { name } = design.config;
  const rtl = new Map([...emitVerilog(design)].filter(([file]) => file.endsWith(".v")));
  const srams = sramModules(design).map((module) => `${module}.v`);
  const product = "netlist.json";
  const script = [
    "read_liberty -lib cells.lib",
    ...[...rtl.keys()].map((file) => `read_verilog ${srams.includes(file) ? "-lib " : ""}${file}`),
    // The registers stay those of the RTL: no state is encoded anew, and none is copied into a read port.
    `synth -top ${name} -nofsm -nordff -noabc`,
    "dfflibmap -liberty cells.lib",
    `abc -liberty cells.lib -constr abc.constr -script ${mapping}`,
    "rename -enumerate",
    "flatten",
    // Newer versions leave one of these in place of each instance.
    "delete t:$scopeinfo",
    "opt_clean -purge",
    `write_json ${product}`,
  ];
  const path = await cachedBuild({
    product,
    sources: new Map([
      ...rtl,
      ["cells.lib", synthesisLibrary(liberty)],
      // ABC buffers a module's inputs and its registers' outputs only if it is told what drives them.
      ["abc.constr", `set_driving_cell ${liberty.inverter}\nset_load ${outputLoadFf}\n`],
      ["script.ys", script.join("\n")],
    ]),
    recipe: await requireTool(tools.yosys),
    isWhole: (json) => json.endsWith("\n}\n"),
    async make(folder) {
      onBuild();
      await runTool(tools.yosys, ["-q", "-q", "-s", "script.ys"], folder).catch((error) => {
        if (!(error instanceof Rejection)) throw error;
        throw new InputError(
          `${liberty.name}: Yosys cannot build the cache from this library. It needs gates of two inputs and buffers, with their timing. ${error.message}`,
        );
      });
    },
  });
  const netlist = parseNetlist(await readFile(path, "utf8"), name, sramModules(design));
  const verilog = new Map([
    ["0_sram.v", srams.map((file) => rtl.get(file) ?? "").join("")],
    ["1_netlist.v", simulationVerilog(netlist, liberty)],
  ]);
  return { netlist, verilog };
}
