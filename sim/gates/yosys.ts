import { readFile } from "node:fs/promises";
import type { Design } from "../../src/config/design.js";
import { emitVerilog } from "../../src/emit/verilog.js";
import { InputError } from "../../src/errors.js";
import { cachedBuild } from "../build-cache.js";
import { sramModule } from "../switching/rtl-nets.js";
import { Rejection, requireTool, runTool, tools } from "../tools.js";
import { type Liberty, libertyFile } from "./liberty.js";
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

/** Runs a script that writes `product`, unless it has been run on the same files before. */
async function yosys(
  liberty: Liberty,
  files: ReadonlyMap<string, string>,
  script: string[],
  product: string,
  onBuild?: () => void,
): Promise<string> {
  const path = await cachedBuild({
    product,
    sources: new Map([...files, [libertyFile, liberty.text], ["script.ys", script.join("\n")]]),
    recipe: await requireTool(tools.yosys),
    make(folder) {
      onBuild?.();
      return runTool(tools.yosys, ["-q", "-q", "-s", "script.ys"], folder).catch((error) => {
        if (!(error instanceof Rejection)) throw error;
        throw new InputError(
          `${liberty.path}: Yosys cannot build the cache from this library. It needs gates, buffers, and flip-flops with and without an asynchronous reset. ${error.message}`,
        );
      });
    },
  });
  return readFile(path, "utf8");
}

/** Maps each module on its own, so that every cell belongs to one. The SRAMs stay black boxes. */
export async function synthesize(design: Design, liberty: Liberty, onBuild: () => void): Promise<Synthesis> {
  const { name } = design.config;
  const rtl = new Map([...emitVerilog(design)].filter(([file]) => file.endsWith(".v")));
  const sram = `${sramModule(design)}.v`;
  // The cells' functions come from the library too, so that no Verilog models are needed beside it.
  const models = await yosys(
    liberty,
    new Map(),
    [
      `read_liberty -ignore_miss_func -ignore_miss_dir -ignore_miss_data_latch ${libertyFile}`,
      "write_verilog -noattr cells.v",
    ],
    "cells.v",
  );
  // ABC buffers a module's inputs and its registers' outputs only if it is told what drives them.
  const sources = new Map(rtl).set(
    "abc.constr",
    `set_driving_cell ${liberty.inverter}\nset_load ${outputLoadFf}\n`,
  );
  const script = [
    `read_liberty -lib -ignore_miss_dir ${libertyFile}`,
    ...[...rtl.keys()].map((file) => `read_verilog ${file === sram ? "-lib " : ""}${file}`),
    // The registers stay those of the RTL: no state is encoded anew, and none is copied into a read port.
    `synth -top ${name} -nofsm -nordff -noabc`,
    `dfflibmap -liberty ${libertyFile}`,
    `abc -liberty ${libertyFile} -constr abc.constr -script ${mapping}`,
    "rename -enumerate",
    "flatten",
    "opt_clean -purge",
    "write_json netlist.json",
  ];
  const netlist = parseNetlist(
    await yosys(liberty, sources, script, "netlist.json", onBuild),
    name,
    sramModule(design),
  );
  const verilog = new Map([
    ["0_cells.v", models],
    ["1_sram.v", rtl.get(sram) as string],
    ["2_netlist.v", simulationVerilog(netlist)],
  ]);
  return { netlist, verilog };
}
